using MediatR;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Application.Debits;

/// <param name="From">Leaves out the cycles that began before it.</param>
internal sealed record DebitChoice(DateOnly? CollectOn, DateOnly? From = null, string? Name = null);

/// <param name="Obstacle">Why this member is left out; null if they are debited.</param>
internal sealed record PlannedDebit(IReadOnlyList<OpenCycle> Cycles, Mandate? Mandate, Phrase? Obstacle, MemberData? Address = null)
{
    public Guid MemberId => Cycles[0].MemberId;

    public string MemberName => Cycles[0].MemberName;

    public decimal Amount => Cycles.Sum(cycle => cycle.Rest);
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
        var club = ClubAccount.In(settings, forDebits: true).Value;
        if (choice.CollectOn is not { } due)
        {
            return FieldErrors.Required("collect_on");
        }

        if (TargetCalendar.FaultOf(due, clock.Today) is { } fault)
        {
            return fault;
        }

        var open = (await sender.Send(new GetOpenCycles(BeganFrom: choice.From, BeganUntil: choice.CollectOn), cancellation)).Value;
        var mandates = await database.ReadMandatesOfAsync([.. open.Select(cycle => cycle.MemberId).Distinct()], cancellation);
        var abroad = mandates
            .Where(each => BankNumbers.IsOutsideEea(each.Value.Iban) || BankNumbers.IsOutsideEea(club.Iban))
            .Select(each => each.Key);
        var payersAbroad = (await sender.Send(new GetMembers([.. abroad]), cancellation)).Value;
        var addresses = payersAbroad.ToDictionary(member => member.Id, member => member.Data);
        var planned = open.GroupBy(cycle => (cycle.MemberId, cycle.IsReserved), (key, cycles) =>
        {
            var (mandate, address) = (mandates.GetValueOrDefault(key.MemberId), addresses.GetValueOrDefault(key.MemberId));
            return new PlannedDebit([.. cycles], mandate, ObstacleTo(due, key.IsReserved, mandate, address), address);
        }).ToLookup(debit => debit.Obstacle is null);
        return new DebitPlan(club, [.. planned[true]], [.. planned[false]]);
    }

    private static Phrase? ObstacleTo(DateOnly due, bool isReserved, Mandate? mandate, MemberData? address) => mandate switch
    {
        _ when isReserved => Phrase.Of("These fees are in another open debit run."),
        null => Phrase.Of("There is no mandate."),
        _ when address is { City: null } => Phrase.Of("A bank outside the EEA needs the payer’s address, and the city is missing."),
        _ => mandate.Obstacle(due),
    };
}
