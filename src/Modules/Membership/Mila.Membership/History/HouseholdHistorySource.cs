using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.History;

internal sealed class HouseholdHistorySource(HouseholdRegister register) : IHistorySource
{
    public async ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => domainEvent switch
    {
        HouseholdChanged changed => await DescribeAsync(changed.Before, changed.After, cancellation),
        ContactChanged changed => Describe(changed),
        _ => null,
    };

    private static HistoryEntry Describe(ContactChanged changed)
    {
        var (id, before, after) = changed;
        var what = (before, after) switch
        {
            (null, _) => Phrase.Of("Contact added"),
            (_, null) => Phrase.Of("Contact deleted"),
            _ => Phrase.Of("Contact changed"),
        };
        return new(MemberTopics.Members, id, what, [.. ContactField.All.Select(Compare)]);

        Change Compare(ContactField field) =>
            new(field.Label, before is null ? null : field.Read(before), after is null ? null : field.Read(after));
    }

    private async Task<HistoryEntry> DescribeAsync(HouseholdData? before, HouseholdData? after, CancellationToken cancellation)
    {
        List<Guid> ids = [.. PeopleOf(before).Union(PeopleOf(after))];
        var people = await register.PeopleAsync(ids, cancellation);
        var what = (before, after) switch
        {
            (null, _) => Phrase.Of("Household formed"),
            (_, null) => Phrase.Of("Household dissolved"),
            _ => Phrase.Of("Household changed"),
        };
        var entry = HistoryEntry.AboutEach(
            MemberTopics.Members,
            ids,
            what,
            new(Phrase.Of("Name"), before?.Name, after?.Name),
            new(Phrase.Of("Payer"), NameOf(before?.PayerId), NameOf(after?.PayerId)),
            new(Phrase.Of("Adults"), NamesOf(before, HouseholdRole.Adult), NamesOf(after, HouseholdRole.Adult)),
            new(Phrase.Of("Children"), NamesOf(before, HouseholdRole.Child), NamesOf(after, HouseholdRole.Child)));
        return entry with { Mentions = [.. ids.Select(id => new Mention(id, NameOf(id) ?? ""))] };

        string? NameOf(Guid? id) => people.GetValueOrDefault(id.GetValueOrDefault())?.Name;

        string? NamesOf(HouseholdData? data, HouseholdRole role) => TypedText.Line(
            string.Join(", ", (data?.Members ?? []).Where(member => member.Role == role).Select(member => NameOf(member.MemberId))));
    }

    private static IEnumerable<Guid> PeopleOf(HouseholdData? data) =>
        data is null ? [] : data.Members.Select(member => member.MemberId).Append(data.PayerId);
}
