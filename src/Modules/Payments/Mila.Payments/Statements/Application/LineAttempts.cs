using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Payments.Statements.Application;

/// <summary>Keeps one line that the ledgers refuse from stopping the rest.</summary>
internal sealed class LineAttempts(PaymentsDbContext database, UnitOfWork unitOfWork)
{
    /// <summary>Takes all steps at once. If that is refused it takes each half, and so on, down to the steps that are at fault.</summary>
    /// <param name="take">Loads what it changes, since a refusal forgets what was loaded before.</param>
    /// <returns>The steps that were not taken, with the cause.</returns>
    public async Task<Dictionary<T, Error>> TakeAsync<T>(List<T> steps, Func<List<T>, Task> take, CancellationToken cancellation)
        where T : class
    {
        var refusal = steps.Count == 0 ? null : await unitOfWork.AttemptAsync(() => take(steps), cancellation);
        database.ChangeTracker.Clear();
        if (refusal is null)
        {
            return [];
        }

        if (steps is [var atFault])
        {
            return new() { [atFault] = refusal };
        }

        var first = await TakeAsync(steps[..(steps.Count / 2)], take, cancellation);
        var second = await TakeAsync(steps[(steps.Count / 2)..], take, cancellation);
        return first.Concat(second).ToDictionary();
    }
}
