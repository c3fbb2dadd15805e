using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.DebitRuns.Infrastructure;

/// <param name="Address">Only where a bank outside the EEA needs it.</param>
internal sealed record DebitOrder(Debit Debit, Mandate Mandate, string Purpose, Addressee? Address);

/// <summary>Writes pain.008.001.08 by the German banks' rules: one CORE batch, all as RCUR, which a first debit may be too.</summary>
internal static class Pain008
{
    private static readonly XNamespace Iso = "urn:iso:std:iso:20022:tech:xsd:pain.008.001.08";

    public static byte[] Write(DebitRun run, ClubAccount club, IReadOnlyList<DebitOrder> orders)
    {
        XElement[] Totals() => [E("NbOfTxs", orders.Count), E("CtrlSum", Money.ToWire(orders.Sum(order => order.Debit.Amount)))];
        var name = SepaText.Of(club.Name, 70);
        var header = E(
            "GrpHdr",
            E("MsgId", run.MessageId),
            E("CreDtTm", run.CreatedAt.UtcDateTime.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture)),
            Totals(),
            E("InitgPty/Nm", name));
        var batch = new XStreamingElement(
            Iso + "PmtInf",
            E("PmtInfId", run.MessageId),
            E("PmtMtd", "DD"),
            E("BtchBookg", "true"),
            Totals(),
            E("PmtTpInf", E("SvcLvl/Cd", "SEPA"), E("LclInstrm/Cd", "CORE"), E("SeqTp", "RCUR")),
            E("ReqdColltnDt", $"{run.CollectOn:O}"),
            E("Cdtr/Nm", name),
            E("CdtrAcct/Id/IBAN", club.Iban),
            Bank("CdtrAgt", club.Bic),
            E("ChrgBr", "SLEV"),
            E("CdtrSchmeId/Id/PrvtId/Othr", E("Id", club.CreditorId), E("SchmeNm/Prtry", "SEPA")),
            orders.Select(Transaction));

        using var file = new MemoryStream();
        using (var xml = XmlWriter.Create(file, new() { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" }))
        {
            new XStreamingElement(Iso + "Document", new XStreamingElement(Iso + "CstmrDrctDbtInitn", header, batch)).Save(xml);
        }

        return file.ToArray();
    }

    private static XElement Transaction(DebitOrder order) => E(
        "DrctDbtTxInf",
        E("PmtId/EndToEndId", order.Debit.EndToEndId),
        E("InstdAmt", new XAttribute("Ccy", "EUR"), Money.ToWire(order.Debit.Amount)),
        E(
            "DrctDbtTx/MndtRltdInf",
            E("MndtId", order.Mandate.Reference),
            E("DtOfSgntr", $"{order.Mandate.SignedOn:O}"),
            order.Mandate.IsAmended ? new[] { E("AmdmntInd", "true"), E("AmdmntInfDtls/OrgnlDbtrAcct/Id/Othr/Id", "SMNDA") } : null),
        Bank("DbtrAgt", order.Mandate.Bic),
        E("Dbtr", E("Nm", SepaText.Of(order.Mandate.AccountHolder, 70)), order.Address is { } home ? Address(home) : null),
        E("DbtrAcct/Id/IBAN", order.Mandate.Iban),
        E("RmtInf/Ustrd", SepaText.Of(order.Purpose, DebitPurpose.MaxLength)));

    private static XElement Address(Addressee home) => E(
        "PstlAdr", IfGiven("StrtNm", home.Street, 70), IfGiven("BldgNb", home.HouseNumber, 16), IfGiven("PstCd", home.PostalCode, 16),
        E("TwnNm", SepaText.Of(home.City, 35)), E("Ctry", home.Country));

    private static XElement? IfGiven(string name, string? text, int maxLength) =>
        SepaText.Of(text, maxLength, "") is { Length: > 0 } plain ? E(name, plain) : null;

    private static XElement Bank(string role, string? bic) =>
        E($"{role}/FinInstnId", bic is null ? E("Othr/Id", "NOTPROVIDED") : E("BICFI", bic));

    /// <summary>Nested elements along a path, with the content in the innermost.</summary>
    private static XElement E(string path, params object?[] content) =>
        path.Split('/', 2) is [var outer, var inner] ? new(Iso + outer, E(inner, content)) : new(Iso + path, content);
}
