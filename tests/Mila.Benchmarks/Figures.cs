namespace Mila.Benchmarks;

/// <summary>Every figure of a run, by work and number of members.</summary>
internal sealed class Figures
{
    private readonly OrderedDictionary<string, Dictionary<int, double>> _byWork = [];

    /// <summary>Null if that size was not run.</summary>
    public double? this[string work, int size] => _byWork.GetValueOrDefault(work)?.TryGetValue(size, out var value) == true ? value : null;

    public static string Show(double? value) => value is < 20 and not 0 ? $"{value:N1}" : $"{value:N0}";

    public void Add(string work, int size, double value)
    {
        _byWork.TryAdd(work, []);
        _byWork[work][size] = value;
        Console.Error.WriteLine($"{size}: {work}: {Show(value)}");
    }

    public string Table(int[] sizes) => $"""
        | Members | {string.Join(" | ", sizes.Select(size => $"{size:N0}"))} |
        |---|{string.Concat(sizes.Select(_ => "--:|"))}
        {string.Concat(_byWork.Keys.Select(work => $"| {work} | {string.Join(" | ", sizes.Select(size => Show(this[work, size])))} |\n"))}
        """;
}
