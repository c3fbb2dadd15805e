using MediatR;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>
/// Bills what is due by a run's date, and says who would be debited and why the others who owe would not. The preview and the run share it.
/// </summary>
internal sealed class DebitPlanner(PaymentsDbContext database, ISender sender, ISettings settings, ClubClock clock)
{
    public async Task<Result<DebitPlan>> BillAndPlanAsync(DebitChoice choice, Omissions omitted, CancellationToken cancellation)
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

        var before = (await sender.Send(new GetOpenItems(DueUntil: due), cancellation)).Value.Select(item => item.Id).ToHashSet();
        (await sender.Send(new BillCyclesDueBy(due), cancellation)).ThrowIfFailed();
        var open = (await sender.Send(new GetOpenItems(DueUntil: due), cancellation)).Value;
        var billedAhead = open.Where(item => !item.IsCharge && !before.Contains(item.Id)).ToList();

        var earliest = choice.From ?? DateOnly.MinValue;
        var planned = await PlanAsync([.. open.Where(item => item.DueOn >= earliest)], due, club.Value, cancellation);
        var parts = planned.SelectMany(debit => Split(debit, omitted)).ToLookup(debit => debit.Obstacle is null);
        var earlier = await EarlierDebits.ReadAsync(database, [.. parts[true].Select(debit => debit.Mandate!)], cancellation);
        var debited = parts[true].Select(
            debit => debit with { Amendment = Amendment.Of(debit.Mandate!, club.Value, earlier.Of(debit.Mandate!)) });
        return new DebitPlan(club.Value, [.. debited], [.. parts[false]], billedAhead)
        {
            ShortNotice = RunWarnings.ShortNotice(due, clock.Today),
        };
    }

    private static IEnumerable<PlannedDebit> Split(PlannedDebit debit, Omissions omitted)
    {
        if (debit.Obstacle is not null)
        {
            return [debit];
        }

        return debit.Items.GroupBy(omitted.Covers).Select(items => debit with
        {
            Items = [.. items],
            IsOmitted = items.Key,
            Obstacle = items.Key ? Phrase.Of("You have left this out.") : null,
        });
    }

    /// <param name="otherHolder">Someone whom the payer pays for, and who has a mandate.</param>
    private static Phrase? ObstacleTo(PlannedDebit debit, DateOnly due, string? otherHolder)
    {
        if (debit.Items[0].IsReserved)
        {
            return Phrase.Of("These fees are in another open debit run.");
        }

        if (debit.Payer.IsErased)
        {
            return Phrase.Of("The payer’s data has been erased. Choose another payer, or suspend what is open.");
        }

        if (debit.Payer.HasDied)
        {
            return Phrase.Of("The payer has died. Choose another payer, or suspend what is open.");
        }

        if (debit.Mandate is null)
        {
            return otherHolder is null
                ? Phrase.Of("There is no mandate.")
                : Phrase.Of("The payer has no mandate, but {0} has one. Enter a mandate for the payer, or change who pays.", otherHolder);
        }

        return debit.Way.Obstacle() ?? debit.Mandate.Obstacle(due);
    }

    private async Task<List<PlannedDebit>> PlanAsync(List<OpenItem> open, DateOnly due, ClubAccount club, CancellationToken cancellation)
    {
        var payers = await sender.AddresseesAsync(open.Select(item => item.PayerId), cancellation);
        var people = (await sender.Send(new GetPeopleOfHouseholds(), cancellation)).Value;
        var mandates = await database.ReadMandatesOfAsync([.. payers.Keys.Union(people.Select(person => person.Id))], cancellation);
        var ways = await database.OtherWaysOfAsync(mandates.Keys, cancellation);
        var holders = people.Where(person => mandates.GetValueOrDefault(person.Id) is { RevokedOn: null } && !ways.ContainsKey(person.Id))
            .ToLookup(person => person.PayerId, person => person.Name);

        var addresses = await HolderAddresses.ReadAsync(database, sender, club, mandates.Values, cancellation);
        List<PlannedDebit> planned = [];
        foreach (var items in open.GroupBy(item => (item.PayerId, item.IsReserved)))
        {
            var payerId = items.Key.PayerId;
            var debit = new PlannedDebit(payers[payerId], [.. items], mandates.GetValueOrDefault(payerId), Obstacle: null)
            {
                Way = ways.GetValueOrDefault(payerId),
            };
            var (address, noAddress) = debit.Mandate is null ? default : addresses.For(debit.Mandate, debit.Payer);
            var obstacle = ObstacleTo(debit, due, holders[payerId].FirstOrDefault()) ?? noAddress;
            planned.Add(debit with { Address = address, Obstacle = obstacle });
        }

        return planned;
    }
}
