using System.Text;
using System.Xml.Linq;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;

namespace Mila.Testing;

internal static class TestBank
{
    public const string Iban = "DE89370400440532013000";
    public const string OtherIban = "DE02120300000000202051";

    public static async Task OpenBankAccountAsync(this TestClub club)
    {
        await club.SetAsync("club.name", "TSV Grün & Weiß");
        await club.SetAsync("sepa.iban", "de02 3006 0601 0002 4746 89");
        await club.SetAsync("sepa.creditor_id", "DE98ZZZ09999999999");
    }

    /// <summary>A member since this year, with a mandate.</summary>
    public static async Task<Guid> AddPayerAsync(
        this TestClub club, string name, string iban = Iban, string? reference = null, string signed = "2025-01-10")
    {
        var id = await club.AddMemberAsync(name, "2025-01-01");
        await club.SendAsync(new SaveMandate(id, new(iban, Reference: reference, SignedOn: DateOnly.ParseExact(signed, "O"))));
        return id;
    }

    public static async Task<byte[]> BytesAsync(this Download download)
    {
        using var file = new MemoryStream();
        await download.WriteAsync(file, default);
        return file.ToArray();
    }

    public static async Task<XDocument> DebitFileAsync(this TestClub club, Guid run) =>
        XDocument.Load(new MemoryStream(await (await club.SendAsync(new GetDebitFile(run))).BytesAsync()));

    public static string[] Texts(this XDocument file, string name) =>
        [.. file.Descendants().Where(element => element.Name.LocalName == name).Select(element => element.Value)];

    public static byte[] Camt(params string[] entries) => Encoding.UTF8.GetBytes($"""
        <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08">
        <BkToCstmrStmt><Stmt>{string.Concat(entries)}</Stmt></BkToCstmrStmt></Document>
        """);

    public static string Entry(
        decimal amount,
        string? text = null,
        string? name = null,
        string? iban = null,
        string? endToEnd = null,
        string? batch = null,
        string? returned = null,
        string? bankRef = null,
        string on = "2025-07-01") =>
        $"""
            <Ntry><Amt Ccy="EUR">{Money.ToWire(Math.Abs(amount))}</Amt><CdtDbtInd>{(amount < 0 ? "DBIT" : "CRDT")}</CdtDbtInd>
            <Sts><Cd>BOOK</Cd></Sts>
            <BookgDt><Dt>{on}</Dt></BookgDt><AcctSvcrRef>{bankRef}</AcctSvcrRef><NtryDtls><Btch><PmtInfId>{batch}</PmtInfId></Btch>
            <TxDtls><Refs><EndToEndId>{endToEnd}</EndToEndId></Refs>
            <RltdPties><Dbtr><Pty><Nm>{name}</Nm></Pty></Dbtr><DbtrAcct><Id><IBAN>{iban}</IBAN></Id></DbtrAcct></RltdPties>
            <RmtInf><Ustrd>{text}</Ustrd></RmtInf>{(returned is null ? "" : $"<RtrInf><Rsn><Cd>{returned}</Cd></Rsn></RtrInf>")}
            </TxDtls></NtryDtls></Ntry>
            """;
}
