namespace Mila.Membership.Listing.Domain;

/// <summary>The columns that a user has picked for the list.</summary>
internal sealed class ColumnChoice(Guid userId)
{
    public Guid UserId { get; } = userId;

    public string Columns { get; set; } = "";
}

/// <summary>A list's search, filters, sort and columns under a name, for one user.</summary>
internal sealed class SavedView(Guid id, Guid userId, string name)
{
    public Guid Id { get; } = id;

    public Guid UserId { get; } = userId;

    public string Name { get; } = name;

    public string Url { get; set; } = "";
}

/// <summary>Members picked in the list, fixed for the action that follows: what is confirmed is what was counted.</summary>
internal sealed record StoredSelection(Guid Id, Guid? UserId, Guid[] MemberIds, string ListUrl, DateTimeOffset CreatedAt)
{
    public static TimeSpan Lifetime { get; } = TimeSpan.FromDays(1);
}
