namespace Mila.Benchmarks;

internal static class Targets
{
    public const int Small = 1_000;
    public const int Medium = 10_000;
    public const int Large = 100_000;
    public const int Letters = 5_000;

    // Admidio 4.3 on the same kind of machine, in milliseconds. These are not measured here.
    private const double AdmidioImport = 108_000;
    private const double AdmidioList = 187;
    private const double AdmidioSearch = 220;

    private static readonly string[] Searches = [Work.ExactSearch, Work.PrefixSearch, Work.MisspeltSearch, Work.TwoWordSearch];

    private static readonly string[] PagesThatCountMostRows =
        [Work.List, Work.ListByField, Work.ListByFieldDescending, Work.ListByCustomField, Work.ListOfUnpaid, Work.StartPage];

    /// <summary>The targets whose sizes were run.</summary>
    public static string Table(Figures figures) => $"""
        | Ratio or figure | Measured | Target | |
        |---|--:|--:|---|
        {string.Concat(Of(figures).Where(target => target.Measured is not null).Select(target => $"{target}\n"))}
        """;

    private static IEnumerable<Target> Of(Figures figures)
    {
        return
        [
            new("Import, to its baseline", Ratio(Work.Import, Work.ImportBaseline), 2),
            Growth(Work.Import, Medium, 12),
            .. PagesThatCountMostRows.Select(page => Growth(page, Small, 5)),
            Growth(Work.MemberPage, Small, 3),
            .. Searches.Select(search => Growth(search, Small, 3)),
            new("Trigram scan, to the slowest search", Searches.Min(search => Ratio(Work.SearchBaseline, search)), 20, IsFloor: true),
            new("Generating all cycles, to the idle job", Ratio(Work.Generation, Work.IdleGeneration), 50, IsFloor: true),
            new("CSV export, to its baseline", Ratio(Work.Export, Work.ExportBaseline), 5),
            Growth(Work.DebitRun, Medium, 12),
            Growth(Work.Statement, Medium, 12),
            new("32 clients: errors and lost updates", figures[Work.Failures, Large], 0),
            new("Memory serving 1,000 members, MB", figures[Work.ServingMemory, Small], 250),
            new("Memory in the large import, MB", figures[Work.ImportMemory, Large], 600),
            new("5,000 letters: the PDF, MB", figures[Work.LettersFile, Letters], 10),
            new("5,000 letters: peak working set, MB", figures[Work.LettersPeak, Letters], 100),
            new("5,000 letters: growth over idle, MB", figures[Work.LettersGrowth, Letters], 100),
            new("Start, to the empty app", Ratio(Work.Start, Work.StartBaseline), 5),
            new("One command, to the empty app", Ratio(Work.Command, Work.StartBaseline), 5),
            new("Admidio's import, to Mila's", AdmidioImport / figures[Work.ImportWithoutFees, Medium], 100, IsFloor: true),
            new("Admidio's list, to Mila's", AdmidioList / figures[Work.ListWithoutFees, Medium], 10, IsFloor: true),
            new("Admidio's search, to Mila's", AdmidioSearch / figures[Work.SearchWithoutFees, Medium], 10, IsFloor: true),
        ];

        double? Ratio(string work, string other) => figures[work, Large] / figures[other, Large];

        Target Growth(string work, int from, double limit) =>
            new($"{work[..work.LastIndexOf(',')]}: {Large:N0} to {from:N0}", figures[work, Large] / figures[work, from], limit);
    }

    private sealed record Target(string Name, double? Measured, double Limit, bool IsFloor = false)
    {
        private bool IsMet => IsFloor ? Measured >= Limit : Measured <= Limit;

        public override string ToString() =>
            $"| {Name} | {Figures.Show(Measured)} | {(IsFloor ? '≥' : '≤')} {Limit} | {(IsMet ? "met" : "**missed**")} |";
    }
}
