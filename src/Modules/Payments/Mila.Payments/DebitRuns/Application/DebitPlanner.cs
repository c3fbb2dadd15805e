using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.DebitRuns.Application;

/// <param name="From">Leaves out the items that were due before it.</param>
internal sealed record DebitChoice(DateOnly? CollectOn, DateOnly? From = null, string? Name = null);

/// <param name="Obstacle">Why this payer is left out; null if they are debited.</param>
internal sealed record PlannedDebit(IReadOnlyList<OpenItem> Items, Mandate? Mandate, Phrase? Obstacle, MemberData? Address = null)
{
    public Guid PayerId => Items[0].PayerId;

    public string MemberName => Items[0].MemberName;

    public decimal Amount => Items.Sum(item => item.Outstanding);

    public Claim Claim => new(PayerId, [.. Items.Select(item => item.Id)], Amount);
}

internal sealed record DebitPlan(ClubAccount Club, IReadOnlyList<PlannedDebit> Debited, IReadOnlyList<PlannedDebit> LeftOut)
{
    public decimal Sum => Debited.Sum(debit => debit.Amount);
}

/// <summary>Who would be debited, and why the others who owe would not. The preview and the run share it.</summary>
internal sealed class DebitPlanner(PaymentsDbContext database, ISender sender, ISettings settings, ClubClock clock)
{
    public async Task<Result<DebitPlan>> PlanAsync(DebitChoice choice, CancellationToken cancellation)
    {
        var club = ClubAccount.In(settings, forDebits: true);
        if (club.Failed)
        {
            return club.Errors[0];
        }

        if (choice.CollectOn is not { } due)
        {
            return FieldErrors.Required("collect_on");
        }

        if (TargetCalendar.FaultOf(due, clock.Today) is { } fault)
        {
            return fault;
        }

        var open = (await sender.Send(new GetOpenItems(choice.From, due), cancellation)).Value;
        var mandates = await database.ReadMandatesOfAsync([.. open.Select(item => item.PayerId).Distinct()], cancellation);
        var addresses = await AddressesNeededAsync(mandates, club.Value, cancellation);

        List<PlannedDebit> planned = [];
        foreach (var items in open.GroupBy(item => (item.PayerId, item.IsReserved)))
        {
            var mandate = mandates.GetValueOrDefault(items.Key.PayerId);
            var address = addresses.GetValueOrDefault(items.Key.PayerId);
            planned.Add(new([.. items], mandate, ObstacleTo(due, items.Key.IsReserved, mandate, address), address));
        }

        var debited = planned.FindAll(debit => debit.Obstacle is null);
        var leftOut = planned.FindAll(debit => debit.Obstacle is not null);
        return new DebitPlan(club.Value, debited, leftOut);
    }

    private static Phrase? ObstacleTo(DateOnly due, bool isReserved, Mandate? mandate, MemberData? neededAddress)
    {
        if (isReserved)
        {
            return Phrase.Of("These fees are in another open debit run.");
        }

        if (mandate is null)
        {
            return Phrase.Of("There is no mandate.");
        }

        if (neededAddress is not null && neededAddress.City is null)
        {
            return Phrase.Of("A bank outside the EEA needs the payer’s address, and the city is missing.");
        }

        return mandate.Obstacle(due);
    }

    private async Task<Dictionary<Guid, MemberData>> AddressesNeededAsync(
        Dictionary<Guid, Mandate> mandates, ClubAccount club, CancellationToken cancellation)
    {
        var abroad = mandates.Where(each => BankNumbers.IsOutsideEea(each.Value.Iban) || BankNumbers.IsOutsideEea(club.Iban));
        var payers = (await sender.Send(new GetMembers([.. abroad.Select(each => each.Key)]), cancellation)).Value;
        return payers.ToDictionary(member => member.Id, member => member.Data);
    }
}
