using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.Regulation.Application;
using Mila.MembershipFees.Regulation.Pages;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Joining;

/// <summary>What the people in a join form would pay, or what keeps that from being worked out.</summary>
internal sealed class JoinCosts(ISender sender, ISettings settings) : IJoinCosts
{
    public async Task<bool> OffersChoicesAsync(CancellationToken cancellation)
    {
        var offer = await FeeOffer.LoadAsync(sender, settings, cancellation);
        return offer.Rhythms.Count > 0 || offer.WithOwnAmount.Any();
    }

    public async Task<Fragment?> LoadAsync(
        IReadOnlyList<JoiningPerson> people, DateOnly joinDate, bool isForStaff, CancellationToken cancellation)
    {
        if (isForStaff && (await sender.Send(new ListFeeTypes(), cancellation)).Value.Count == 0)
        {
            return null;
        }

        var choices = isForStaff ? Result.Of(people) : KeepTo(await FeeOffer.LoadAsync(sender, settings, cancellation), people);
        var request = choices.Map(chosen => new QuoteFees(joinDate, WithApplicantsRhythm(chosen)));
        var quote = request.Failed ? Result<FeeQuote>.Failure(request.Errors) : await sender.Send(request.Value, cancellation);
        var warning = quote.Failed ? null : await UnknownAges.WarningAsync(sender, request.Value, quote.Value, cancellation);
        return new("/Joining/_Quote.cshtml", (quote, people, warning));
    }

    // The public learns no price of a fee type that is not on offer.
    private static Result<IReadOnlyList<JoiningPerson>> KeepTo(FeeOffer offer, IReadOnlyList<JoiningPerson> people)
    {
        List<JoiningPerson> accepted = [];
        foreach (var person in people)
        {
            var extras = offer.Accept(offer.WithOnlyType(person.Extras));
            if (extras.Errors is [var error, ..])
            {
                return people.Count > 1 && person.Name.Length > 0 ? error.About(person.Name) : error;
            }

            accepted.Add(person with { Extras = extras.Value });
        }

        return accepted;
    }

    private static List<QuotedPerson> WithApplicantsRhythm(IReadOnlyList<JoiningPerson> people)
    {
        var rhythm = people[0].Extras.Where(extra => extra.Key == FeeExtras.Rhythm);
        return
        [
            .. people.Select(person => new QuotedPerson(
                person.Name,
                person.BirthDate,
                person.Role,
                person.GroupIds,
                rhythm.UnionBy(person.Extras, extra => extra.Key).ToDictionary())),
        ];
    }
}
