using System.Numerics;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Mila.Browser.Tests;

/// <summary>The list of a club of 450 in June 2025, with its money, and what its treasurer would collect by it.</summary>
internal sealed class TreasurersWorkbook
{
    private static readonly string[] FirstNames = ["Anna", "Jörg", "Nele", "Cem", "Ida", "Timo", "Eva", "Ole", "Ilka", "Udo"];
    private static readonly string[] Stems = ["Brand", "Süß", "Roth", "Wend", "Lind", "Kranich", "Eich", "Stein", "Mühl"];
    private static readonly string[] Endings = ["hoff", "kamp", "meier", "berg", "ner"];

    private static readonly string[] Headers =
    [
        "Name", "Straße", "Nr.", "PLZ Ort", "E-Mail", "Geb.", "Eintritt", "Status", "Familie", "Turnen", "Tennis", "Fußball",
        "Beitrag", "bezahlt bis", "IBAN", "Mandatsdatum", "Bemerkung",
    ];

    private readonly List<Person> _people = [.. Enumerable.Range(0, 450).Select(index => new Person(index))];

    public decimal Open => _people.Sum(person => person.Owes);

    /// <summary>By IBAN. A family's first row has its account.</summary>
    public Dictionary<string, decimal> Debits => _people.GroupBy(person => person.IsInFamily ? _people[person.Family * 10] : person)
        .Where(payer => payer.Key.Iban is not null && payer.Sum(person => person.Owes) > 0)
        .ToDictionary(payer => payer.Key.Iban!, payer => payer.Sum(person => person.Owes));

    public async Task<byte[]> BytesAsync()
    {
        using var file = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(file);
        await book.StartWorksheetAsync("Mitglieder");
        var struck = book.AddStyle(new Style { Font = { Strikethrough = true } });
        await book.AddRowAsync([new DataCell("TSV Sonnenberg 1921 e. V.")]);
        await book.AddRowAsync([new DataCell("")]);
        await book.AddHeaderRowAsync(Headers);
        foreach (var person in _people)
        {
            if (person is { HasFamilyFee: true, Place: 0 })
            {
                book.MergeCells($"M{book.NextRowNumber}:M{book.NextRowNumber + 2}");
            }

            await book.AddRowAsync(person.Cells());
        }

        await book.AddRowAsync([new StyledCell("Fort, Frida", struck), new StyledCell("Ring", struck), new StyledCell(9, struck)]);
        await book.AddRowAsync([new DataCell("Summe"), .. Enumerable.Repeat(new DataCell(""), 11), new(_people.Sum(person => person.Fee))]);
        await book.AddRowAsync([new DataCell("Stand: 01.06.2025")]);
        await book.FinishAsync();
        return file.ToArray();
    }

    private sealed record Person(int Index)
    {
        public int Family => Index / 10;

        public int Place => Index % 10;

        public bool IsInFamily => Place < 3;

        public bool HasFamilyFee => IsInFamily && Family % 3 == 0;

        public decimal Fee => Place switch
        {
            _ when HasFamilyFee => Place == 0 ? 150 : 0,
            2 or 5 => 36,
            9 => Family % 5 == 0 ? 0 : 24,
            _ => Index % 53 == 7 ? 100 + Family : 72,
        };

        public decimal Owes => HasLeft ? 0 : Fee * (2025 - PaidUntil);

        public string? Iban => Place is 1 or 2 || Index % 9 == 4 ? null : IbanOf($"37040044{5_000_000 + Index:0000000000}");

        private bool HasLeft => Place == 8 && Family % 4 == 1;

        private int PaidUntil => (IsInFamily ? Family : Index) switch
        {
            var key when key % 31 == 3 => 2023,
            var key when key % 4 == 0 => 2024,
            _ => 2025,
        };

        public DataCell[] Cells()
        {
            var lastName = Stems[Family % 9] + Endings[Family / 9];
            return
            [
                new($"{lastName}, {FirstNames[Place]}"),
                new(Place == 2 ? "\"" : IsInFamily ? "Lindenweg" : "Am Markt"),
                new(IsInFamily ? Family + 1 : Index),
                new(Place == 2 ? "\"" : Family % 4 == 0 ? "1067 Dresden" : "29221 Celle"),
                new(Place == 2 ? "keine" : $"m{(IsInFamily ? Family * 10 : Index)}@example.org"),
                new(new DateTime(Place is 2 or 5 ? 2012 : 1940 + Family, (Index % 12) + 1, (Index % 28) + 1)),
                Index % 11 == 4 && Place is not (2 or 5) ? new(1998) : new DataCell(new DateTime(2014 + (Index % 9), 3, 15)),
                new(HasLeft ? "ausgetreten" : Place == 9 ? "passiv" : "aktiv"),
                new(IsInFamily ? lastName : ""),
                new(Index % 2 == 0 ? "x" : ""),
                new(Index % 3 == 0 ? "X" : ""),
                new(Index % 5 == 0 ? "x" : "-"),
                HasFamilyFee && Place > 0 ? new("") : Fee == 0 ? new("frei") : Index % 7 == 0 ? new($"{Fee},- €") : new DataCell(Fee),
                Index % 2 == 0 ? new(PaidUntil) : new DataCell(new DateTime(PaidUntil, 12, 31)),
                new(Iban ?? (IsInFamily ? "" : "Selbstzahler")),
                Iban is null ? new("") : new DataCell(new DateTime(2023, 2, 1)),
                new(Index % 40 == 7 ? "Übungsleitung" : ""),
            ];
        }

        private static string IbanOf(string account) => $"DE{98 - (int)(BigInteger.Parse($"{account}131400", null) % 97):00}{account}";
    }
}
