using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Merging.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Merging.Application;

/// <summary>Pairs of members who are likely one person, by name.</summary>
/// <param name="Distinct">Lists the pairs that were marked as not the same person instead.</param>
internal sealed record ListDuplicates(Paging Paging, bool Distinct = false) : IQuery<Paged<DuplicatePair>>
{
    public Permission Permission => MemberPermissions.Manage;
}

/// <param name="First">The older record.</param>
internal sealed record DuplicatePair(MemberSummary First, MemberSummary Second, Phrase? Reason);

internal sealed class ListDuplicatesHandler(MembershipDbContext database, MemberSummaries summaries, Definitions definitions)
    : IHandler<ListDuplicates, Paged<DuplicatePair>>
{
    public async Task<Result<Paged<DuplicatePair>>> Handle(ListDuplicates request, CancellationToken cancellationToken)
    {
        var rows = request.Distinct
            ? await MarkedAsync(request.Paging, cancellationToken)
            : await FoundAsync(request.Paging, cancellationToken);
        var members = await summaries.LoadAsync([.. rows.Items.SelectMany(row => new[] { row.FirstId, row.SecondId })], cancellationToken);
        var byId = members.DistinctBy(member => member.Id).ToDictionary(member => member.Id);

        // A member may have gone between the two queries.
        var pairs = rows.Items.Where(row => byId.ContainsKey(row.FirstId) && byId.ContainsKey(row.SecondId))
            .Select(row => new DuplicatePair(byId[row.FirstId], byId[row.SecondId], ReasonOf(row.Likeness)));
        return new Paged<DuplicatePair>([.. pairs], rows.Paging, rows.Total);
    }

    private static Phrase? ReasonOf(Likeness? likeness) => likeness switch
    {
        Likeness.NameAndBirthDate => Phrase.Of("Same name and birth date"),
        Likeness.NameAndEmail => Phrase.Of("Same name and e-mail address"),
        Likeness.NameAndAddress => Phrase.Of("Same name and address"),
        Likeness.OtherLastName => Phrase.Of("Another last name, but the same first name, birth date and postal or e-mail address"),
        _ => null,
    };

    private async Task<Paged<DuplicateRow>> FoundAsync(Paging paging, CancellationToken cancellation)
    {
        var birthField = (await definitions.FieldsAsync(cancellation)).FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate);
        var rows = await DuplicateSearch.PageAsync(database, birthField?.Id ?? Guid.Empty, paging, cancellation);
        return rows.Count == 0 && paging.Page > 1
            ? await FoundAsync(paging with { Page = 1 }, cancellation)
            : new(rows, paging, rows.Count == 0 ? 0 : rows[0].Total);
    }

    private async Task<Paged<DuplicateRow>> MarkedAsync(Paging paging, CancellationToken cancellation)
    {
        var pairs = database.Set<DistinctPair>();
        return await pairs.OrderByDescending(pair => pair.MarkedOn).ThenBy(pair => pair.FirstId).ThenBy(pair => pair.SecondId)
            .Select(pair => new DuplicateRow(pair.FirstId, pair.SecondId, null, 0))
            .ToPageAsync(paging.Within(await pairs.CountAsync(cancellation)), cancellation);
    }
}
