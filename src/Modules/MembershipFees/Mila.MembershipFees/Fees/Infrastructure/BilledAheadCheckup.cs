using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.MembershipFees.Fees.Infrastructure;

internal sealed class BilledAheadCheckup(MembershipFeesDbContext database, ClubClock clock) : ICheckup
{
    public async Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation)
    {
        var today = clock.Today;
        var ahead = database.Cycles.Where(cycle => cycle.CycleStart > today);
        if (await ahead.MaxAsync(cycle => (DateOnly?)cycle.CycleStart, cancellation) is not { } last)
        {
            return [];
        }

        // Staff can bill a year ahead, and no further.
        var text = Phrase.Of(
            "Fee cycles that begin in the future, up to {0:d}: {1:N0}. They were billed ahead, or under a wrong clock.",
            last,
            await ahead.CountAsync(cancellation));
        return [new(last > today.AddYears(1) ? Tone.Warning : Tone.Success, text)];
    }
}
