namespace Mila.Benchmarks;

/// <summary>What is measured, as the table names it.</summary>
internal static class Work
{
    public const string Import = "Import and bill, ms";
    public const string ImportBaseline = "… `COPY` with a search index, and `INSERT … SELECT` of the cycles";
    public const string ImportMemory = "Peak memory after the import, MB";
    public const string List = "List, ms";
    public const string ListByField = "List by city, ms";
    public const string ListByFieldDescending = "List by last name, descending, ms";
    public const string ListByCustomField = "List by a custom field, ms";
    public const string ListOfUnpaid = "List of the unpaid, ms";
    public const string MemberPage = "Member page, ms";
    public const string StartPage = "Start page, ms";
    public const string ExactSearch = "Search, exact, ms";
    public const string PrefixSearch = "Search, prefix, ms";
    public const string MisspeltSearch = "Search, misspelt, ms";
    public const string TwoWordSearch = "Search, two words, ms";
    public const string SearchBaseline = "… trigram scan of every row";
    public const string ServingMemory = "Peak memory of a server for these pages and the export, MB";
    public const string Export = "CSV export, ms";
    public const string ExportBaseline = "… `COPY TO` of the same columns";
    public const string ExportMemory = "Memory that the export adds to a fresh server's peak, MB";
    public const string Start = "Start to first page, ms";
    public const string Command = "One command, ms";
    public const string StartBaseline = "… empty Razor Pages app to first page";
    public const string Generation = "Generate all cycles, ms";
    public const string IdleGeneration = "Daily job with nothing due, ms";
    public const string DebitRun = "Debit run, by command, ms";
    public const string Statement = "Match its statement, a line a debit, ms";
    public const string Letters = "Print the reminders as letters, ms";
    public const string LettersFile = "… the PDF, MB";
    public const string LettersIdle = "… working set of the idle server, MB";
    public const string LettersPeak = "… peak working set, MB";
    public const string LettersGrowth = "… growth of the peak over idle, MB";
    public const string Update = "Update from 0.1.0, with its backup, ms";
    public const string Backup = "… a backup of that club alone";
    public const string Rate = "32 clients for a minute, requests a second";
    public const string Tail = "… p99, ms";
    public const string Failures = "… errors and lost updates";
    public const string ImportWithoutFees = "Without fees: import 9,000 rows, ms";
    public const string ListWithoutFees = "Without fees: list, ms";
    public const string SearchWithoutFees = "Without fees: search, ms";
}
