using System.Diagnostics;

namespace Mila.Benchmarks;

/// <summary>One club of one size, and the stopwatch.</summary>
internal sealed record Run(RunningClub Club, int Size, Figures Figures)
{
    public static async Task<double> TimeAsync(Func<Task> action)
    {
        var start = Stopwatch.GetTimestamp();
        await action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>A quick wrong answer must not count as a quick answer.</summary>
    public static void Expect(string answer, string part)
    {
        if (!answer.Contains(part, StringComparison.Ordinal))
        {
            throw new InvalidOperationException($"Expected {part} in: {answer[..Math.Min(answer.Length, 2000)]}");
        }
    }

    public void Note(string work, double value) => Figures.Add(work, Size, value);

    public async Task OnceAsync(string work, Func<Task> action) => Note(work, await TimeAsync(action));

    /// <param name="before">Not timed.</param>
    public async Task MedianAsync(string work, int rounds, Func<Task> action, Func<Task>? before = null)
    {
        List<double> times = [];
        while (times.Count < rounds)
        {
            await (before?.Invoke() ?? Task.CompletedTask);
            times.Add(await TimeAsync(action));
        }

        Note(work, times.Order().ElementAt(rounds / 2));
    }
}
