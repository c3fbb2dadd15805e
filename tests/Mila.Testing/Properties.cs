namespace Mila.Testing;

/// <summary>Property tests that meet the same cases in every run, and report the smallest one that fails.</summary>
public static class Properties
{
    /// <summary>Multiplies the number of cases, for a longer search than the suite has time for.</summary>
    public static int Effort { get; } = int.TryParse(Environment.GetEnvironmentVariable("MILA_PROPERTY_EFFORT"), out var given) ? given : 1;

    /// <summary>Tries sequences of steps. One that fails is cut down for as long as it still fails.</summary>
    public static async Task ForAllSequencesAsync<TStep>(
        int count, Func<Random, IEnumerable<TStep>> generate, Func<IReadOnlyList<TStep>, Task> check)
    {
        for (var seed = 1; seed <= count * Effort; seed++)
        {
            List<TStep> steps = [.. generate(new Random(seed))];
            if (await Record.ExceptionAsync(() => check(steps)) is { } failure)
            {
                var (smallest, itsFailure) = await ShrinkAsync(steps, failure, check);
                throw new InvalidOperationException($"Seed {seed} fails, shrunk to:\n{string.Join('\n', smallest)}", itsFailure);
            }
        }
    }

    // Leaves out halves, then quarters, and at last single steps until none can go.
    private static async Task<(List<TStep> Steps, Exception Failure)> ShrinkAsync<TStep>(
        List<TStep> steps, Exception failure, Func<IReadOnlyList<TStep>, Task> check)
    {
        var size = Math.Max(1, steps.Count / 2);
        while (true)
        {
            var before = steps.Count;
            var at = 0;
            while (at < steps.Count)
            {
                List<TStep> fewer = [.. steps.Take(at), .. steps.Skip(at + size)];
                if (await Record.ExceptionAsync(() => check(fewer)) is { } still)
                {
                    steps = fewer;
                    failure = still;
                }
                else
                {
                    at += size;
                }
            }

            if (size == 1 && steps.Count == before)
            {
                return (steps, failure);
            }

            size = Math.Max(1, size / 2);
        }
    }
}
