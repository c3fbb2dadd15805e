using Mila.Accounts.Contracts;
using Mila.Membership.Import.Domain;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.History;

internal sealed class MembershipHistorySource(Definitions definitions) : IHistorySource
{
    public IEnumerable<HistoryTopic> Topics => [MemberTopics.Members];

    public async ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => domainEvent switch
    {
        MemberCreated created => new(
            MemberTopics.Members, created.MemberId, Phrase.Of("Member added"), await CompareAsync(null, created.Data, cancellation)),
        MemberChanged changed => new(
            MemberTopics.Members,
            changed.MemberId,
            changed.IsRejoining ? Phrase.Of("Member rejoined") : Phrase.Of("Member changed"),
            await CompareAsync(changed.Before, changed.After, cancellation)),
        MemberDeleted deleted => new(MemberTopics.Members, deleted.MemberId, Phrase.Of("Member deleted"), Naming(deleted.Data)),
        PlaceCorrected corrected => await DescribeAsync(corrected.Before, corrected.After, cancellation),
        PersonErased erased => new(MemberTopics.Members, erased.Person.Id, Phrase.Of("Personal data erased")),
        MemberLinked linked => new(AccountTopics.Users, linked.MemberId, Phrase.Of("Linked to a user")),
        MemberUnlinked unlinked => new(AccountTopics.Users, unlinked.MemberId, Phrase.Of("Link to the user removed")),
        JoinRequestDecided { MemberId: null } => new(MemberTopics.Members, null, Phrase.Of("Join request rejected")),
        JoinRequestDecided approved => new(MemberTopics.Members, approved.MemberId, Phrase.Of("Join request approved")),
        GroupChanged group => new(
            MemberTopics.Members, null, Phrase.Of("Groups changed"), new Change(Phrase.Of("Name"), group.OldName, group.NewName)),
        CustomFieldChanged(_, var before, var after) => new(
            HistoryTopic.Settings,
            null,
            Phrase.Of("Custom field “{0}” changed", (after ?? before)!.Name),
            new(Phrase.Of("Name"), before?.Name, after?.Name),
            new(Phrase.Of("Type"), before?.Type.Label(), after?.Type.Label()),
            new(Phrase.Of("Description"), before?.Description, after?.Description),
            new(Phrase.Of("Required"), before?.Required, after?.Required),
            new(Phrase.Of("Staff only"), before?.StaffOnly, after?.StaffOnly),
            new(Phrase.Of("Choices"), ChoicesOf(before), ChoicesOf(after)),
            new(Phrase.Of("Section"), before?.Section, after?.Section),
            new(Phrase.Of("Lowest value"), before?.Limits.Min, after?.Limits.Min),
            new(Phrase.Of("Highest value"), before?.Limits.Max, after?.Limits.Max),
            new(Phrase.Of("Pattern"), before?.Limits.Pattern, after?.Limits.Pattern),
            new(Phrase.Of("Example or hint"), before?.Limits.PatternHint, after?.Limits.PatternHint),
            new(Phrase.Of("Only for the group"), await GroupOfAsync(before, cancellation), await GroupOfAsync(after, cancellation))),
        SubscriptionChanged news => new(MemberTopics.Members, news.MemberId, news.WantsNews
            ? Phrase.Of("Subscribed to the club’s news again")
            : Phrase.Of("Unsubscribed from the club’s news")),
        MailingSent mailing => new(
            MemberTopics.Members, null, Phrase.Of("Mailing “{0}” sent, recipients: {1:N0}", mailing.Subject, mailing.MemberCount)),
        ImportFinished import => new(MemberTopics.Members, null, Phrase.Of(
            "List imported: {0:N0} added, {1:N0} changed, {2:N0} unchanged, {3:N0} rejected",
            import.Created,
            import.Updated,
            import.Unchanged,
            import.Rejected)),
        ImportUndone undo => new(MemberTopics.Members, null, Phrase.Of(
            "Import undone: {0:N0} removed, {1:N0} restored, {2:N0} left alone", undo.Removed, undo.Restored, undo.LeftAlone)),
        _ => null,
    };

    private static Change[] Naming(MemberData data) =>
        [new(Phrase.Of("Name"), null, data.DisplayName), new(Phrase.Of("Member number"), null, data.MemberNumber)];

    private static string? ChoicesOf(FieldDefinition? field) => field is null ? null : string.Join(", ", field.Choices);

    private async Task<string?> GroupOfAsync(FieldDefinition? field, CancellationToken cancellation) =>
        field?.GroupId is { } id ? (await definitions.GroupsAsync(cancellation)).FirstOrDefault(group => group.Id == id)?.Name : null;

    private async Task<HistoryEntry> DescribeAsync(GroupPlace? before, GroupPlace? after, CancellationToken cancellation)
    {
        var place = (after ?? before)!;
        var group = (await definitions.GroupsAsync(cancellation)).Single(group => group.Id == place.GroupId);
        return new(
            MemberTopics.Members,
            place.MemberId,
            after is null ? Phrase.Of("Time in a group deleted") : Phrase.Of("Time in a group set"),
            new Change(
                Phrase.Verbatim(group.Name),
                before is null ? null : PlaceWords.Period(before),
                after is null ? null : PlaceWords.Period(after)));
    }

    private async Task<Change[]> CompareAsync(MemberData? before, MemberData after, CancellationToken cancellation)
    {
        var (fields, groups) = (await definitions.FieldsAsync(cancellation), await definitions.GroupsAsync(cancellation));
        return
        [
            .. MemberField.All.Select(field => new Change(field.Label, before is null ? null : field.Read(before), field.Read(after))),
            new(Phrase.Of("Date of death"), before?.DiedOn, after.DiedOn),
            .. fields.Select(field => new Change(Phrase.Verbatim(field.Name), ValueOf(before, field), ValueOf(after, field))),
            new(Phrase.Of("Groups"), GroupsOf(before), GroupsOf(after)),
        ];

        static object? ValueOf(MemberData? data, CustomField field) =>
            data is not null && data.CustomValues.TryGetValue(field.Id, out var text) ? CustomValue.Typed(text, field.Type) : null;

        string? GroupsOf(MemberData? data) => data is { GroupIds.Count: > 0 }
            ? string.Join(", ", groups.Where(each => data.GroupIds.Contains(each.Id)).Select(each => each.Name))
            : null;
    }
}
