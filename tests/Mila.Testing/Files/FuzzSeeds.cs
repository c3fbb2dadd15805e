using System.Globalization;

namespace Mila.Testing.Files;

internal static class FuzzSeeds
{
    /// <summary>One for each round of a fuzz test.</summary>
    public static IEnumerable<int> For(int usualRounds) =>
        Enumerable.Range(Setting("MILA_FUZZ_SEED", 1), Setting("MILA_FUZZ_ROUNDS", usualRounds));

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } given ? int.Parse(given, CultureInfo.InvariantCulture) : usual;
}
