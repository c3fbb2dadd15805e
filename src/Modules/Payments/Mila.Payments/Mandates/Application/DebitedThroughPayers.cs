using MediatR;
using Mila.Payments.Infrastructure;

namespace Mila.Payments.Mandates.Application;

/// <summary>In a household only the payer's way of paying counts. An import says so where that overrules a row.</summary>
internal sealed class DebitedThroughPayers(PaymentsDbContext database, ISender sender)
{
    /// <param name="memberIds">Those whose rows say transfer or cash.</param>
    public async Task<List<Error>> WarnAsync(IReadOnlySet<Guid> memberIds, CancellationToken cancellation)
    {
        if (memberIds.Count == 0)
        {
            return [];
        }

        var paidFor = (await sender.Send(new GetPeopleOfHouseholds(), cancellation)).Value
            .Where(person => memberIds.Contains(person.Id) && person.PayerId != person.Id)
            .ToList();
        var payerIds = paidFor.ConvertAll(person => person.PayerId);
        var mandates = await database.ReadMandatesOfAsync(payerIds, cancellation);
        var undebited = await database.OtherWaysOfAsync(payerIds, cancellation);
        return
        [
            .. paidFor.Where(person => mandates.ContainsKey(person.PayerId) && !undebited.ContainsKey(person.PayerId))
                .Select(person => Error.Invalid(MandateExtras.Way, "debited_through_payer", Phrase.Of(
                    "The list has {0} pay by transfer or in cash, but their fee is debited from the household’s payer.", person.Name))),
        ];
    }
}
