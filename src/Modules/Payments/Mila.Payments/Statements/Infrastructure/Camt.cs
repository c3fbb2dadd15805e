using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>camt.052, .053 and .054, one entry at a time. It goes by local names, which versions 02 and 08 mostly share.</summary>
internal static class Camt
{
    public static Statement Read(byte[] content)
    {
        try
        {
            using var xml = XmlReader.Create(new MemoryStream(content), new() { DtdProcessing = DtdProcessing.Prohibit });
            xml.MoveToContent();
            return xml.NamespaceURI.Contains("camt.05", StringComparison.Ordinal)
                ? Read(xml)
                : throw StatementFile.Refusal(
                    "not_a_statement", Phrase.Of("This XML file is no bank statement. Mila reads camt.052, camt.053 and camt.054."));
        }
        catch (XmlException fault)
        {
            throw content.AsSpan().IndexOf("<!DOCTYPE"u8) >= 0
                ? StatementFile.Refusal(
                    "xml_entities", Phrase.Of("This file declares a DOCTYPE or XML entities, which no bank statement does."))
                : StatementFile.Refusal(
                    "damaged_file", Phrase.Of("This file is damaged or cut off at line {0}. Please download it again.", fault.LineNumber));
        }
    }

    private static Statement Read(XmlReader xml)
    {
        var statement = new Statement([], []);
        var balances = new BalanceCheck(statement);
        while (!xml.EOF)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "Ntry" or "Bal" })
            {
                if (xml is { NodeType: XmlNodeType.EndElement, LocalName: "Stmt" or "Rpt" })
                {
                    balances.EndStatement();
                }

                xml.Read();
                continue;
            }

            var element = (XElement)XNode.ReadFrom(xml);
            if (element.Name.LocalName == "Bal")
            {
                NoteBalance(element, balances);
            }
            else if ((element.Text("Sts/Cd") ?? element.Text("Sts")) is null or "BOOK")
            {
                statement.Entries.Add(Entry(element));
            }
        }

        return statement;
    }

    private static void NoteBalance(XElement balance, BalanceCheck balances)
    {
        switch (balance.Text("Tp/CdOrPrtry/Cd"))
        {
            case "PRCD" or "OPBD":
                balances.Opening = Signed(balance.Text("Amt"), balance);
                break;
            case "CLBD":
                balances.Closing = Signed(balance.Text("Amt"), balance);
                break;
        }
    }

    private static BankEntry Entry(XElement entry)
    {
        var amount = Signed(entry.Text("Amt"), entry);
        var day = entry.Text("BookgDt") ?? entry.Text("ValDt");
        var details = entry.All("NtryDtls/TxDtls").ToList();
        var parts = details.ConvertAll(detail =>
            (detail.Text("Amt") ?? detail.Text("AmtDtls/TxAmt/Amt")) is { } text
                ? Signed(text, detail.Text("CdtDbtInd") is null ? entry : detail)
                : 0);
        return new(
            day?.Length >= 10 && Dates.Parse(day[..10], null) is { Failed: false } bookedOn ? bookedOn.Value : throw Unreadable(day),
            amount,
            entry.All("Amt").First().Attribute("Ccy")?.Value ?? throw Unreadable("Ccy"),
            entry.Text("AcctSvcrRef") is { } reference and not ("NONREF" or "NOTPROVIDED") ? reference : null,
            details.Count > 1 && parts.Sum() == amount
                ? [.. details.Zip(parts, (detail, part) => Payment(entry, detail, part))]
                : [Payment(entry, details is [var only] ? only : new("None"), amount)]);
    }

    private static BankPayment Payment(XElement entry, XElement detail, decimal amount)
    {
        // In a returned debit the payer is still the debtor, though the money goes out.
        var code = detail.Text("RtrInf/Rsn/Cd");
        var isReturn = detail.All("RtrInf").Any() || entry.Text("RvslInd") == "true" || entry.Text("BkTxCd/Domn/Fmly/SubFmlyCd") == "UPDD";
        var party = amount >= 0 || isReturn ? "Dbtr" : "Cdtr";
        var purpose = detail.All("RmtInf/Ustrd").Concat(detail.All("RmtInf/Strd/CdtrRefInf/Ref")).Select(line => line.Value);
        string?[] references =
        [
            detail.Text("Refs/EndToEndId"),
            detail.Text("Refs/PmtInfId"),
            entry.Text("NtryDtls/Btch/PmtInfId"),
            entry.Text("NtryDtls/Btch/MsgId"),
        ];
        return new(
            amount,
            detail.Text($"RltdPties/{party}/Nm") ?? detail.Text($"RltdPties/{party}/Pty/Nm"),
            detail.Text($"RltdPties/{party}Acct/Id/IBAN"),
            TypedText.Line(string.Concat(purpose)))
        {
            Kind = entry.Text("AddtlNtryInf"),
            References = string.Join(' ', references),
            MandateReference = detail.Text("Refs/MndtId"),
            ReturnCode = isReturn && amount < 0 ? code ?? ReturnReason.NotGiven : null,
        };
    }

    private static decimal Signed(string? text, XElement owner) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount) && amount < 1e13m
            ? owner.Text("CdtDbtInd") switch { "DBIT" => -amount, "CRDT" => amount, var other => throw Unreadable(other ?? "CdtDbtInd") }
            : throw Unreadable(text);

    private static RuleViolationException Unreadable(string? text) =>
        StatementFile.Refusal(
            "damaged_file", Phrase.Of("An entry of this statement lacks its date or amount, or Mila cannot read it: “{0}”.", text));

    private static IEnumerable<XElement> All(this XElement element, string path) =>
        path.Split('/')
            .Aggregate<string, IEnumerable<XElement>>([element], (found, name) =>
                found.Elements().Where(child => child.Name.LocalName == name));

    private static string? Text(this XElement element, string path) => TypedText.Line(element.All(path).FirstOrDefault()?.Value);
}
