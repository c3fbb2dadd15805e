using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Mila.Payments.Banking.Domain;

namespace Mila.Modules.Tests.Statements.Generated;

public enum ExportFormat
{
    Camt,
    Mt940,
    Csv,
}

/// <summary>Writes entries as banks do: MT940 wrapped and without umlauts, the table newest first and with reasons in words.</summary>
internal static class BankExport
{
    public const string Account = "DE02300606010002474689";

    private static readonly Dictionary<string, (int Key, string Words)> Reasons = new()
    {
        ["AC04"] = (902, "Konto aufgeloest"),
        ["MD06"] = (912, "Widerspruch durch den Zahlungspflichtigen"),
        ["MS03"] = (914, "Sonstige Gruende"),
    };

    public static byte[] Write(ExportFormat format, IReadOnlyList<TrueEntry> entries, decimal opening = 0) => format switch
    {
        ExportFormat.Camt => Camt("053", entries),
        ExportFormat.Mt940 => Mt940(entries, opening),
        _ => Csv(entries),
    };

    /// <summary>The camt.054 that lists the batches' payments.</summary>
    public static byte[] Details(IEnumerable<TrueEntry> entries) => Camt("054", [.. entries.Where(entry => entry.Items.Count > 0)]);

    private static byte[] Camt(string version, IReadOnlyList<TrueEntry> entries)
    {
        XNamespace space = $"urn:iso:std:iso:20022:tech:xsd:camt.{version}.001.08";
        XElement? Node(string path, params object?[] content) => content.All(each => each is null)
            ? null
            : path.Split('/').Reverse().Skip(1)
                .Aggregate(new XElement(space + path.Split('/')[^1], content), (inner, name) => new(space + name, inner));
        XElement? Amount(string path, decimal? amount) =>
            amount is { } given ? Node(path, new XAttribute("Ccy", "EUR"), Money.ToWire(Math.Abs(given))) : null;
        XElement? Detail(TrueEntry entry)
        {
            var role = entry.Code is 116 or 159 ? "Cdtr" : "Dbtr";
            return Node(
                "TxDtls",
                Node("Refs", Node("EndToEndId", entry.EndToEndId), Node("MndtId", entry.Mandate)),
                Amount("Amt", entry.Amount),
                Amount("AmtDtls/InstdAmt/Amt", entry.Original),
                Node("RltdPties", Node($"{role}/Pty/Nm", entry.Name), Node($"{role}Acct/Id/IBAN", entry.Iban)),
                Node("RmtInf/Ustrd", entry.Purpose),
                Node("RtrInf/Rsn/Cd", entry.ReturnCode));
        }

        var written = entries.Select(entry => Node(
            "Ntry",
            Amount("Amt", entry.Amount),
            Node("CdtDbtInd", entry.Amount < 0 ? "DBIT" : "CRDT"),
            Node("RvslInd", entry.IsReversal ? "true" : null),
            Node("Sts/Cd", "BOOK"),
            Node("BookgDt/Dt", $"{entry.Day:O}"),
            Node("AcctSvcrRef", $"R{entry.Reference}"),
            Node("BkTxCd/Prtry/Cd", $"NTRF+{entry.Code}"),
            Node(
                "NtryDtls",
                Node("Btch", Node("PmtInfId", entry.BatchId), Node("NbOfTxs", entry.Items.Count > 0 ? entry.Items.Count : null)),
                version == "054" ? entry.Items.Select(Detail) : Detail(entry)),
            Node("AddtlNtryInf", entry.Kind)));
        var path = version == "054" ? "Document/BkToCstmrDbtCdtNtfctn/Ntfctn" : "Document/BkToCstmrStmt/Stmt";
        return Encoding.UTF8.GetBytes($"{Node(path, Node("Acct/Id/IBAN", Account), written)}");
    }

    private static byte[] Mt940(IReadOnlyList<TrueEntry> entries, decimal opening)
    {
        static string Balance(decimal amount) => $"{(amount < 0 ? "D" : "C")}250101EUR{German(Math.Abs(amount))}";
        static IEnumerable<string> Cut(string? text, int length) => (text ?? "").Chunk(length).Select(part => new string(part));

        List<string> lines = [":20:STARTUMS", ":25:30060601/2474689", ":28C:1", $":60F:{Balance(opening)}"];
        foreach (var entry in entries)
        {
            (string Tag, string? Value)[] tagged =
            [
                ("EREF", entry.EndToEndId), ("KREF", entry.BatchId), ("MREF", entry.Mandate),
                ("OAMT", entry.Original is { } original ? German(original) : null),
                ("SVWZ", entry.Purpose is null ? null : SepaText.Of(entry.Purpose, 140)),
            ];
            var text = tagged.Where(each => each.Value is not null).SelectMany(each => Cut($"{each.Tag}+{each.Value}", 27));
            var mark = (entry.IsReversal, entry.Amount < 0) switch { (true, true) => "RC", (true, _) => "RD", (_, true) => "D", _ => "C" };
            lines.Add($":61:{entry.Day:yyMMdd}{entry.Day:MMdd}{mark}R{German(Math.Abs(entry.Amount))}NMSCNONREF");
            var details = string.Concat(
                $"{entry.Code}?00{entry.Kind}",
                string.Concat(text.Select((part, index) => $"?{20 + index}{part}")),
                entry.Iban is null ? null : $"?31{entry.Iban}",
                string.Concat(Cut(SepaText.Of(entry.Name, 54, "").ToUpperInvariant(), 27).Select((part, index) => $"?{32 + index}{part}")),
                entry.ReturnCode is null ? null : $"?34{Reasons[entry.ReturnCode].Key}");
            lines.Add($":86:{string.Join("\r\n", Cut(details, 65))}");
        }

        lines.AddRange([$":62F:{Balance(opening + entries.Sum(entry => entry.Amount))}", "-"]);
        return Encoding.Latin1.GetBytes(string.Join("\r\n", lines));
    }

    private static byte[] Csv(IReadOnlyList<TrueEntry> entries)
    {
        const string Header = "Auftragskonto;Buchungstag;Buchungstext;Verwendungszweck;Mandatsreferenz;Kundenreferenz (End-to-End);"
            + "Sammlerreferenz;Lastschrift Ursprungsbetrag;Beguenstigter/Zahlungspflichtiger;Kontonummer/IBAN;Betrag;Waehrung;Info";
        var rows = entries.Reverse().Select(entry => string.Join(
            ';',
            Account,
            entry.Day.ToString("dd.MM.yy", CultureInfo.InvariantCulture),
            entry.IsReversal ? $"STORNO {entry.Kind}" : entry.Kind,
            entry.ReturnCode is null ? entry.Purpose : $"RUECKLASTSCHRIFT {Reasons[entry.ReturnCode].Words} {entry.Purpose}",
            entry.Mandate,
            entry.EndToEndId,
            entry.BatchId,
            entry.Original is { } original ? German(original) : null,
            entry.Name,
            entry.Iban,
            German(entry.Amount),
            "EUR",
            "Umsatz gebucht"));
        return Encoding.Latin1.GetBytes(string.Join("\r\n", rows.Prepend(Header)));
    }

    private static string German(decimal amount) => Money.ToWire(amount).Replace('.', ',');
}
