namespace Mila.Accounts.Domain;

/// <summary>How much of a <see cref="Limit"/> one client or address has used in the running quarter of an hour.</summary>
internal sealed class Allowance(string key)
{
    public string Key { get; } = key;

    public int Used { get; private set; }

    public DateTimeOffset ExpiresAt { get; private set; }

    public bool IsUsedUp(Limit limit, DateTimeOffset now) => Used >= limit.Times && now < ExpiresAt;

    public void Use(DateTimeOffset now)
    {
        if (now >= ExpiresAt)
        {
            Used = 0;
            ExpiresAt = now.AddMinutes(Lockout.Minutes);
        }

        Used++;
    }
}
