using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>The members and paying contacts who fit a name as banks write it, or a number, after those who are chosen already.</summary>
internal sealed record FindPayersForLine(string? Text, IReadOnlyList<Guid> Chosen) : IQuery<IReadOnlyList<FoundPayer>>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <param name="Open">What their payer is asked for.</param>
/// <param name="PaidForBy">The name of their payer, if that is someone else.</param>
internal sealed record FoundPayer(PersonWithPayer Person, decimal Open, string? PaidForBy);

internal sealed class FindPayersForLineHandler(MatchingData data, ISender sender) : IHandler<FindPayersForLine, IReadOnlyList<FoundPayer>>
{
    private const int Limit = 10;

    public async Task<Result<IReadOnlyList<FoundPayer>>> Handle(FindPayersForLine request, CancellationToken cancellationToken)
    {
        var people = await data.PeopleAsync(cancellationToken);
        var text = TypedText.Line(request.Text);
        var found = text is null ? [] : people.Search(text, Limit);
        if (text is not null && found.Count == 0)
        {
            // The member list's search forgives typing errors.
            found = people.WithIds((await sender.Send(new FindMembers(text), cancellationToken)).Value.Select(member => member.Id));
        }

        var shown = people.WithIds(request.Chosen).Union(found).ToList();
        var open = (await sender.Send(new GetOpenItems { OfPayersOf = shown.ConvertAll(person => person.Id) }, cancellationToken)).Value;
        return shown.ConvertAll(person => new FoundPayer(
            person,
            open.Where(item => item.PayerId == person.PayerId).Sum(item => item.Outstanding),
            person.PayerId == person.Id ? null : people.WithIds([person.PayerId]).FirstOrDefault()?.Name));
    }
}
