using System.Text.RegularExpressions;

namespace Mila.Membership.Register.Domain;

/// <summary>What an erasure leaves of a member.</summary>
internal static partial class ErasedData
{
    public const string LastName = "Anonym";

    public static MemberData Of(Guid id, MemberData data, DateOnly today) => new()
    {
        MemberNumber = $"erased-{id.ToString("N")[^12..]}",
        LastName = LastName,
        Country = data.Country,
        JoinDate = data.JoinDate,
        ExitDate = Dates.Earlier(today, data.ExitDate),
        IsErased = true,
    };

    /// <summary>Whether the data holds the placeholders, and beside them no more than country, dates and groups.</summary>
    public static bool HoldsNothingPersonal(MemberData data)
    {
        if (data.MemberNumber is null || !Number().IsMatch(data.MemberNumber))
        {
            return false;
        }

        return data.SameAs(new MemberData
        {
            MemberNumber = data.MemberNumber,
            LastName = LastName,
            Country = data.Country,
            JoinDate = data.JoinDate,
            ExitDate = data.ExitDate,
            GroupIds = data.GroupIds,
            IsErased = data.IsErased,
        });
    }

    [GeneratedRegex(@"^erased-[0-9a-f]{12}\z")]
    private static partial Regex Number();
}
