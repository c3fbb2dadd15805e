using System.Xml;
using System.Xml.Linq;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>camt.052, .053 and .054, one entry at a time. It goes by local names, which versions 02 and 08 mostly share.</summary>
internal static class Camt
{
    public static Statement Read(byte[] content, StatementBudget budget)
    {
        try
        {
            CamtSurvey.Check(content, budget);
            using var xml = XmlReader.Create(new MemoryStream(content), new() { DtdProcessing = DtdProcessing.Prohibit });
            xml.MoveToContent();
            return xml.NamespaceURI.IndexOf("camt.05", StringComparison.Ordinal) is >= 0 and var at
                ? Read(xml, new(string.Concat(xml.NamespaceURI.Skip(at).Take("camt.053".Length))), budget)
                : throw StatementFile.Refusal(
                    "not_a_statement", Phrase.Of("This XML file is no bank statement. Mila reads camt.052, camt.053 and camt.054."));
        }
        catch (XmlException fault)
        {
            throw Refusal(content, fault);
        }
    }

    public static void Count(byte[] content, StatementBudget budget)
    {
        try
        {
            CamtSurvey.Check(content, budget);
        }
        catch (XmlException fault)
        {
            throw Refusal(content, fault);
        }
    }

    private static RuleViolationException Refusal(byte[] content, XmlException fault) => content.AsSpan().IndexOf("<!DOCTYPE"u8) >= 0
        ? StatementFile.Refusal("xml_entities", Phrase.Of("This file declares a DOCTYPE or XML entities, which no bank statement does."))
        : StatementFile.Refusal(
            "damaged_file", Phrase.Of("This file is damaged or cut off at line {0}. Please download it again.", fault.LineNumber));

    private static Statement Read(XmlReader xml, Statement statement, StatementBudget budget)
    {
        var balances = new BalanceCheck(statement, budget);
        string? account = null;
        while (!xml.EOF)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "Ntry" or "Bal" or "Acct" or "FrToDt" })
            {
                // A notification holds only some of a day's entries, so it is no period.
                if (xml is { NodeType: XmlNodeType.EndElement, LocalName: "Stmt" or "Rpt" })
                {
                    balances.EndStatement();
                }

                xml.Read();
                continue;
            }

            var line = ((IXmlLineInfo)xml).LineNumber;
            var element = (XElement)XNode.ReadFrom(xml);
            if (element.Name.LocalName == "Acct")
            {
                account = BankText.Account(element.Text("Id/IBAN") ?? element.Text("Id/Othr/Id"));
            }
            else if (element.Name.LocalName == "FrToDt")
            {
                balances.Cover(element.Day("FrDtTm"));
                balances.Cover(element.Day("ToDtTm"));
            }
            else if (element.Name.LocalName == "Bal")
            {
                NoteBalance(element, balances);
            }
            else if ((element.Text("Sts/Cd") ?? element.Text("Sts")) is null or "BOOK")
            {
                statement.Add(CamtEntry.Read(element, account, line, budget));
            }
        }

        return statement;
    }

    private static void NoteBalance(XElement balance, BalanceCheck balances)
    {
        switch (balance.Text("Tp/CdOrPrtry/Cd"))
        {
            case "PRCD" or "OPBD":
                balances.Opening = balance.Amount("Amt") * balance.Sign();
                balances.Cover(balance.Day("Dt"));
                break;
            case "CLBD":
                balances.Closing = balance.Amount("Amt") * balance.Sign();
                balances.Cover(balance.Day("Dt"));
                break;
        }
    }
}
