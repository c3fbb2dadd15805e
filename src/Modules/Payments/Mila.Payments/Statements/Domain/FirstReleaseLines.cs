using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>The lines that release 0.1.0 has stored, and that no entry has claimed yet.</summary>
internal sealed class FirstReleaseLines
{
    private const int HashedLetters = 24;

    private readonly HashSet<Guid> _askedAbout = [];
    private readonly FreeItems<BankLine> _byPurpose;
    private readonly FreeItems<BankLine> _byPurposeAndName;
    private readonly FreeItems<BankLine> _byStartAndName;
    private readonly FreeItems<BankLine> _byLettersOfName;
    private readonly FreeItems<BankLine> _blank;
    private readonly FreeItems<BankLine> _nameless;
    private readonly FreeItems<BankLine> _namelessNotSetAside;
    private readonly FreeItems<BankLine> _namelessByStart;

    public FirstReleaseLines(List<BankLine> lines)
    {
        FreeItems<BankLine> Filed(IEnumerable<BankLine> some, Func<BankLine, object?> words, Func<BankLine, bool> isFree) =>
            new(some, line => (line.BookedOn, line.Amount, words(line)), isFree);

        var nameless = lines.FindAll(line => line.Name is null);
        _byPurpose = Filed(lines, line => SepaText.LettersOf(line.Purpose), IsUntied);
        _byPurposeAndName = Filed(lines, line => (SepaText.LettersOf(line.Purpose), line.Name), IsUntied);
        _byStartAndName = Filed(lines, line => (StartOf(line.Purpose), line.Name), IsUnclaimed);
        _byLettersOfName = Filed(lines.Where(HasLettersInName), line => SepaText.LettersOf(line.Name), IsUnclaimed);
        _blank = Filed(nameless.Where(line => line.Purpose is null), _ => null, IsUnclaimed);
        _nameless = Filed(nameless, _ => null, IsUnclaimed);
        _namelessNotSetAside = Filed(nameless.Where(line => line.Status != LineStatus.Ignored), _ => null, IsUnclaimed);
        _namelessByStart = Filed(
            lines.Where(line => !HasLettersInName(line) && line.Purpose is not null), line => StartOf(line.Purpose), IsUnclaimed);
    }

    /// <summary>What that release hashed of a purpose.</summary>
    public static string StartOf(string? purpose) => string.Concat(SepaText.LettersOf(purpose).Take(HashedLetters));

    public static string PurposeOf(BankEntry entry) => entry.Payments is [var only] ? SepaText.LettersOf(only.Purpose ?? only.Kind) : "";

    public bool HavePurposeOf(BankEntry entry) => _byPurpose.HasKey(KeyOf(entry, PurposeOf(entry)));

    /// <summary>The line of an entry that the release is known to have stored.</summary>
    public BankLine? LineOf(BankEntry entry)
    {
        if (entry.Payments is not [var only])
        {
            return _nameless.First(KeyOf(entry));
        }

        return _byPurposeAndName.First(KeyOf(entry, (PurposeOf(entry), only.Name)))
            ?? _byPurpose.First(KeyOf(entry, PurposeOf(entry)))
            ?? _blank.First(KeyOf(entry))
            ?? _byStartAndName.First(KeyOf(entry, (StartOf(only.Purpose), only.Name)))
            ?? _nameless.First(KeyOf(entry));
    }

    /// <summary>A line that the release may have made of this entry in another format.</summary>
    public BankLine? Resembling(BankEntry entry)
    {
        if (entry.Payments is not [var only] || only.NamesNobody)
        {
            return _namelessNotSetAside.First(KeyOf(entry));
        }

        return _byLettersOfName.First(KeyOf(entry, SepaText.LettersOf(only.Name)))
            ?? _namelessByStart.First(KeyOf(entry, StartOf(only.Purpose)));
    }

    /// <summary>A person will be asked whether the sighting repeats the line, so no other entry is said to resemble it.</summary>
    public void AskAbout(BankLine line, Sighting sighting)
    {
        sighting.LooksLike = line.Id;
        _askedAbout.Add(line.Id);
    }

    private static (DateOnly, decimal, object?) KeyOf(BankEntry entry, object? words = null) => (entry.BookedOn, entry.Amount, words);

    private static bool HasLettersInName(BankLine line) => SepaText.LettersOf(line.Name).Length > 0;

    private static bool IsUntied(BankLine line) => line.EntryId is null;

    private bool IsUnclaimed(BankLine line) => IsUntied(line) && !_askedAbout.Contains(line.Id);
}
