using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Banking.Infrastructure;

/// <summary>What the files for debits and for transfers have in common, in the namespace of one of them.</summary>
/// <param name="message">Such as <c>pain.008.001.08</c>.</param>
internal sealed class PainWriter(string message)
{
    private readonly XNamespace _iso = $"urn:iso:std:iso:20022:tech:xsd:{message}";

    /// <summary>Nested elements along a path, with the content in the innermost.</summary>
    public XElement E(string path, params object?[] content) =>
        path.Split('/', 2) is [var outer, var inner] ? new(_iso + outer, E(inner, content)) : new(_iso + path, content);

    public XElement Name(string? name) => E("Nm", SepaText.Of(name, SepaText.MaxNameLength));

    public XElement Amount(decimal amount) => E("InstdAmt", new XAttribute("Ccy", "EUR"), Money.ToWire(amount));

    public XElement[] Totals(int count, decimal sum) => [E("NbOfTxs", count), E("CtrlSum", Money.ToWire(sum))];

    public XElement Bank(string role, string? bic) => E($"{role}/FinInstnId", bic is null ? E("Othr/Id", "NOTPROVIDED") : E("BICFI", bic));

    public XElement? Address(BankAddress? home) => home is null ? null : E(
        "PstlAdr",
        IfGiven("StrtNm", home.Street, BankAddress.MaxStreetLength),
        IfGiven("BldgNb", home.HouseNumber, BankAddress.MaxNumberLength),
        IfGiven("PstCd", home.PostalCode, BankAddress.MaxNumberLength),
        E("TwnNm", SepaText.Of(home.City, BankAddress.MaxCityLength)),
        E("Ctry", home.Country));

    public XElement Header(string messageId, DateTimeOffset createdAt, XElement[] totals, ClubAccount club) => E(
        "GrpHdr",
        E("MsgId", messageId),
        E("CreDtTm", createdAt.UtcDateTime.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture)),
        totals,
        E("InitgPty", Name(club.Name)));

    /// <param name="batch">The content of the one batch. A sequence in it is written as it is read.</param>
    public byte[] Write(string root, XElement header, params object?[] batch)
    {
        using var file = new MemoryStream();
        using (var xml = XmlWriter.Create(file, new() { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" }))
        {
            var content = new XStreamingElement(_iso + root, header, new XStreamingElement(_iso + "PmtInf", batch));
            new XStreamingElement(_iso + "Document", content).Save(xml);
        }

        return file.ToArray();
    }

    private XElement? IfGiven(string name, string? text, int maxLength) =>
        SepaText.Of(text, maxLength, "") is { Length: > 0 } plain ? E(name, plain) : null;
}
