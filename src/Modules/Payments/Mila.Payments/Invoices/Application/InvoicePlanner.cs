using MediatR;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Invoices.Application;

/// <param name="People">Members or contacts, whose payers get an invoice for all that they are asked for. Null for everybody.</param>
/// <param name="DueUntil">Null for all that is open.</param>
/// <param name="ByMail">False makes a letter even for those who have an e-mail address.</param>
internal sealed record InvoiceChoice(IReadOnlyList<Guid>? People = null, DateOnly? DueUntil = null, bool ByMail = true);

/// <param name="Invoiced">How many open items are on an invoice already.</param>
/// <param name="Gone">How many payers owe, but have died or have been erased.</param>
internal sealed record InvoicePlan(ClubAccount Club, IReadOnlyList<PayerItems> Payers, IReadOnlySet<Guid> ByMail, int Invoiced, int Gone)
{
    public decimal Sum => Payers.Sum(payer => payer.Sum);

    public int Letters => Payers.Count - ByMail.Count;

    public int LettersWithoutAddress => Payers.Count(each => !ByMail.Contains(each.Payer.Id) && each.Payer.City is null);
}

/// <summary>Who would get an invoice, and for what. The preview and the invoicing share it.</summary>
internal sealed class InvoicePlanner(NoticeSender noticeSender, ISender sender, ISettings settings)
{
    public async Task<Result<InvoicePlan>> PlanAsync(InvoiceChoice choice, CancellationToken cancellation)
    {
        var club = ClubAccount.In(settings, forDebits: false);
        if (club.Failed)
        {
            return club.Errors[0];
        }

        var open = (await sender.Send(new GetOpenItems(DueUntil: choice.DueUntil) { OfPayersOf = choice.People }, cancellation)).Value;
        var byPayer = open.Where(item => item.InvoiceNumber is null).ToLookup(item => item.PayerId);
        var payers = (await sender.AddresseesAsync(byPayer.Select(items => items.Key), cancellation)).Values;
        var reachable = payers.Where(payer => payer.CanBeWrittenTo).OrderBy(payer => payer.Id).ToList();
        return new InvoicePlan(
            club.Value,
            reachable.ConvertAll(payer => new PayerItems(payer, [.. byPayer[payer.Id]])),
            reachable.Where(payer => choice.ByMail && noticeSender.ReachesByMail(payer)).Select(payer => payer.Id).ToHashSet(),
            open.Count(item => item.InvoiceNumber is not null),
            payers.Count - reachable.Count);
    }
}
