using System.Diagnostics;
using System.Runtime.CompilerServices;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Testing;

/// <summary>Waits for what another process does in its own time.</summary>
public static class Eventually
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>A database that is not back yet counts as "not yet".</summary>
    public static async Task TrueAsync(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string text = "")
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < Patience; await Task.Delay(100))
        {
            try
            {
                if (await condition())
                {
                    return;
                }
            }
            catch (Exception exception) when (DatabaseErrors.IsOutage(exception))
            {
                // The next round asks again.
            }
        }

        Assert.Fail($"This never came true: {text}");
    }
}
