namespace Mila.Membership.Contracts;

/// <summary>Members and contacts are deleted by different events, which mean the same to whoever keeps records on them.</summary>
public static class DeletedPeople
{
    /// <returns>Their names, by id.</returns>
    public static Dictionary<Guid, string> In(EventBatch<MemberDeleted> batch) =>
        batch.Events.ToDictionary(deleted => deleted.MemberId, deleted => deleted.Data.DisplayName);

    /// <returns>Their names, by id.</returns>
    public static Dictionary<Guid, string> In(EventBatch<ContactChanged> batch) => batch.Events
        .Where(changed => changed.After is null)
        .ToDictionary(deleted => deleted.ContactId, deleted => deleted.Before!.DisplayName);
}
