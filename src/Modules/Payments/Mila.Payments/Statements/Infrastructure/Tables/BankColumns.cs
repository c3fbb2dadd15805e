using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure.Tables;

/// <summary>Which column of a bank's table holds which field: as a person has said, else by its header, else by what it holds.</summary>
internal sealed partial class BankColumns
{
    private readonly Table _table;
    private readonly ColumnContents _contents;
    private readonly Dictionary<string, TableColumn[]> _columns;

    public BankColumns(Table table, List<TableRow> rows, ColumnChoices choices)
    {
        _table = table;
        _contents = new(table.Columns, rows.FindAll(row => row.Fault is null && row.Cells.Any(BankCells.IsDay)));
        HasHeader = table.Columns.Any(column => column.Header.Length > 0);
        _columns = HasHeader ? BankHeaders.FindIn(table) : _contents.Guess();
        ResolveAlternatives();
        var found = TableLayout.Mappable.Where(Has).ToDictionary(field => field, field => Of(field)[0].Label);

        var key = KeyOf(table);
        var mapping = choices.For(key);
        var unknown = Apply(mapping);
        FindDirection(mapping);
        Reading = new(
            key,
            [.. table.Columns.Where(column => column.Header.Length > 0 || column.Samples.Count > 0).Select(Sampled)],
            mapping,
            found,
            unknown ?? Question(mapping));
    }

    public static Error NoStatement { get; } = Error.Invalid("file", "not_a_statement", Phrase.Of(
        "This is no bank statement that Mila knows: not camt, not MT940, "
        + "and no table with columns for the booking date and the amount. If it is such a table, name its columns."));

    public TableReading Reading { get; }

    public bool HasHeader { get; }

    public bool HasDateAndAmount => Has("date") && (Has("amount") || Has("credit") || Has("debit"));

    /// <summary>Some amounts have a sign, so those without one came in.</summary>
    public bool AmountsHaveSigns { get; private set; }

    public TableColumn[] Of(string field) => _columns.GetValueOrDefault(field, []);

    public bool Has(string field) => Of(field).Length > 0;

    private static SampledColumn Sampled(TableColumn column) => new(column.Label, column.Samples);

    private static string KeyOf(Table table)
    {
        var headers = string.Join('\n', table.Columns.Select(column => column.Key)).TrimEnd();
        var layout = headers.Length > 0 ? headers : $"{table.Separator}{table.Columns.Count}";
        return $"table:{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(layout)))[..12]}";
    }

    // The club's own collections are direct debits too, and come in.
    private static bool SaysOutgoing(string text, TableRow row) =>
        (text != "-" && BankCells.SignOf(text) < 0)
        || OutgoingKinds().IsMatch(text)
        || (DirectDebit().IsMatch(text) && !row.Cells.Any(cell => OwnCollection().IsMatch(cell.Text ?? "")));

    [GeneratedRegex("belastung|r(ü|ue)cklast|kartenzahlung|auszahlung|entgelt", RegexOptions.IgnoreCase)]
    private static partial Regex OutgoingKinds();

    [GeneratedRegex("lastschrift|direct debit", RegexOptions.IgnoreCase)]
    private static partial Regex DirectDebit();

    [GeneratedRegex("mila-|sammel|sammler|einzug|einreich|beitr", RegexOptions.IgnoreCase)]
    private static partial Regex OwnCollection();

    private void ResolveAlternatives()
    {
        if (!Has("purpose"))
        {
            _columns["purpose"] = Of("details");
        }

        // Beside a column for the club's own account, "Kontonummer" is the other party's. One value throughout is the club's own.
        var numbers = Of("account_number").Intersect(_contents.Ibans).ToList();
        var own = Has("own_account") ? null : numbers.Find(_contents.HoldsOneAccount);
        if (own is not null && _contents.Rows.Count > 1)
        {
            _columns["own_account"] = [own];
        }

        if (!Has("iban"))
        {
            _columns["iban"] = [.. numbers.Where(column => column != own)];
        }
    }

    /// <returns>An error if a person has named a column that the table lacks.</returns>
    private Error? Apply(IReadOnlyDictionary<string, string> mapping)
    {
        var namesSides = mapping.Any(pair => pair is { Key: "credit" or "debit", Value: not TableLayout.NoColumn });
        if (namesSides && !mapping.ContainsKey("amount"))
        {
            _columns["amount"] = [];
        }

        if (mapping.ContainsKey("name"))
        {
            (_columns["payer"], _columns["payee"]) = ([], []);
        }

        foreach (var (field, header) in mapping)
        {
            var key = HeaderName.Normalize(header);
            _columns[field] = header == TableLayout.NoColumn
                ? []
                : [.. _table.Columns.Where(each => HeaderName.Normalize(each.Label) == key)];
            if (header != TableLayout.NoColumn && !Has(field))
            {
                return Error.Invalid("file", "unknown_column", Phrase.Of("This table has no column “{0}”.", header));
            }
        }

        return null;
    }

    // Older layouts put an S or H beside the amount, under no header.
    private void FindDirection(IReadOnlyDictionary<string, string> mapping)
    {
        AmountsHaveSigns = Of("amount").Take(1).SelectMany(_contents.Cells).Any(cell => BankCells.AmountOf(cell) is { HasSign: true });
        if (!Has("direction") && !AmountsHaveSigns && !mapping.ContainsKey("direction"))
        {
            _columns["direction"] = [.. _contents.Signs.Take(1)];
        }
    }

    private Error? Question(IReadOnlyDictionary<string, string> mapping)
    {
        if (!HasDateAndAmount)
        {
            return NoStatement;
        }

        var unused = _contents.Texts.Except(_columns.Values.SelectMany(columns => columns)).ToList();
        if (!Has("purpose") && mapping.Count == 0 && unused.Count > 0)
        {
            return Error.Invalid("file", "no_purpose_column", Phrase.Of(
                "Mila finds no column for the purpose. Name it: the table also has {0}.",
                string.Join(", ", unused.Select(column => $"“{column.Label}”"))));
        }

        return DoubtAboutDirection(mapping) is { } doubt
            ? Error.Invalid("file", "unclear_direction", Phrase.Of(
                "Mila cannot tell money in from money out: the amounts have no signs, and one row says “{0}”. "
                + "Name a column with words such as Soll and Haben as the direction, or the amounts as money in (credit).",
                doubt))
            : null;
    }

    /// <returns>A word that speaks against taking every amount without a sign for money in.</returns>
    private string? DoubtAboutDirection(IReadOnlyDictionary<string, string> mapping)
    {
        if (!Has("amount") || AmountsHaveSigns || !_contents.Cells(Of("amount")[0]).Any())
        {
            return null;
        }

        if (Has("direction"))
        {
            return _contents.Cells(Of("direction")[0]).FirstOrDefault(cell => BankCells.SignOf(cell.Text) is null).Text;
        }

        var others = _table.Columns.Except([.. Of("name"), .. Of("payer"), .. Of("payee"), .. HasHeader ? Of("purpose") : []]);
        return mapping.ContainsKey("direction")
            ? null
            : _contents.Rows.SelectMany(row => others.Select(column => row[column]).Where(cell => SaysOutgoing(cell.Text ?? "", row)))
                .Select(cell => cell.Excerpt)
                .FirstOrDefault();
    }
}
