using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Regulation.Application;

/// <summary>What people would pay who joined on a day, as one household if they are several. Nothing is stored.</summary>
internal sealed record QuoteFees(DateOnly JoinDate, IReadOnlyList<QuotedPerson> People) : IQuery<FeeQuote>
{
    public const int MaxPeople = 12;

    public Permission Permission => FeePermissions.Quote;
}

/// <param name="Extras">By the keys of <see cref="FeeExtras"/>: fee type (else the club's default), own amount and rhythm.</param>
internal sealed record QuotedPerson(
    string Name, DateOnly? BirthDate, HouseholdRole Role, IReadOnlyList<Guid> GroupIds, IReadOnlyDictionary<string, string> Extras);

/// <param name="FirstYear">Each fee's first fee year, and the admission fees.</param>
/// <param name="NextYear">Each fee's year after that.</param>
internal sealed record FeeQuote(IReadOnlyList<QuoteLine> FirstYear, IReadOnlyList<QuoteLine> NextYear);

/// <summary>One charge, or the cycles of one fee in one fee year.</summary>
/// <param name="Person">An index into the request's people.</param>
/// <param name="DueOn">Of the first of them.</param>
internal sealed record QuoteLine(int Person, string PersonName, Phrase Text, decimal Amount, Phrase? Explanation, DateOnly DueOn);

internal sealed class QuoteFeesHandler(BillingStore store, ISettings settings) : IHandler<QuoteFees, FeeQuote>
{
    public async Task<Result<FeeQuote>> Handle(QuoteFees request, CancellationToken cancellationToken)
    {
        if (request.People.Count is 0 or > QuoteFees.MaxPeople)
        {
            return Error.Invalid(null, "out_of_range", Phrase.Of("Enter 1 to {0} people.", QuoteFees.MaxPeople));
        }

        var dates = request.People.Select(person => Dates.Implausible(person.BirthDate, "birth_date"));
        if (dates.Prepend(Dates.Implausible(request.JoinDate, "join_date")).FirstOrDefault(fault => fault is not null) is { } implausible)
        {
            return implausible;
        }

        foreach (var (index, person) in request.People.Index())
        {
            if (person.BirthDate > request.JoinDate)
            {
                return Error.Invalid($"birth_date_{index}", "born_after_joining", Phrase.Of(
                    "The birth date, {0:d}, is after the day of joining, {1:d}.", person.BirthDate, request.JoinDate));
            }
        }

        var terms = await store.TermsAsync([], inHouseholds: request.People.Count > 1, cancellationToken);
        return new FeeCalculator(terms, settings.Get(FeeSettings.DefaultType)).Quote(request);
    }
}
