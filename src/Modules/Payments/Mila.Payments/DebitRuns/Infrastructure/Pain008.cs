using System.Xml.Linq;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Banking.Infrastructure;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.DebitRuns.Infrastructure;

/// <param name="Address">The account holder's, only where a bank outside the EEA needs it.</param>
internal sealed record DebitOrder(Debit Debit, Mandate Mandate, string Purpose, BankAddress? Address, Amendment? Amendment = null);

/// <summary>Writes pain.008.001.08 by the German banks' rules: one CORE batch, all as RCUR, which a first debit may be too.</summary>
internal static class Pain008
{
    private static readonly PainWriter Xml = new("pain.008.001.08");

    public static byte[] Write(DebitRun run, ClubAccount club, IReadOnlyList<DebitOrder> orders)
    {
        XElement[] Totals() => Xml.Totals(orders.Count, orders.Sum(order => order.Debit.Amount));
        return Xml.Write(
            "CstmrDrctDbtInitn",
            Xml.Header(run.MessageId, run.CreatedAt, Totals(), club),
            Xml.E("PmtInfId", run.MessageId),
            Xml.E("PmtMtd", "DD"),
            Xml.E("BtchBookg", "true"),
            Totals(),
            Xml.E("PmtTpInf", Xml.E("SvcLvl/Cd", "SEPA"), Xml.E("LclInstrm/Cd", "CORE"), Xml.E("SeqTp", "RCUR")),
            Xml.E("ReqdColltnDt", $"{run.CollectOn:O}"),
            Xml.E("Cdtr", Xml.Name(club.Name)),
            Xml.E("CdtrAcct/Id/IBAN", club.Iban),
            Xml.Bank("CdtrAgt", club.Bic),
            Xml.E("ChrgBr", "SLEV"),
            Xml.E("CdtrSchmeId", CreditorId(club.CreditorId)),
            orders.Select(Transaction));
    }

    private static XElement Transaction(DebitOrder order) => Xml.E(
        "DrctDbtTxInf",
        Xml.E("PmtId/EndToEndId", order.Debit.EndToEndId),
        Xml.Amount(order.Debit.Amount),
        Xml.E(
            "DrctDbtTx/MndtRltdInf",
            Xml.E("MndtId", order.Mandate.Reference),
            Xml.E("DtOfSgntr", $"{order.Mandate.SignedOn:O}"),
            order.Amendment is { } amendment ? new[] { Xml.E("AmdmntInd", "true"), Details(amendment) } : null),
        Xml.Bank("DbtrAgt", order.Mandate.Bic),
        Xml.E("Dbtr", Xml.Name(order.Mandate.AccountHolder), Xml.Address(order.Address)),
        Xml.E("DbtrAcct/Id/IBAN", order.Mandate.Iban),
        Xml.E("RmtInf/Ustrd", SepaText.Of(order.Purpose, DebitPurpose.MaxLength)));

    private static XElement Details(Amendment was) => Xml.E(
        "AmdmntInfDtls",
        was.Reference is null ? null : Xml.E("OrgnlMndtId", was.Reference),
        was.HasNewCreditor ? FormerCreditor(was) : null,
        was.HasNewAccount ? Xml.E("OrgnlDbtrAcct/Id/Othr/Id", "SMNDA") : null);

    private static XElement FormerCreditor(Amendment was) => Xml.E(
        "OrgnlCdtrSchmeId",
        was.CreditorName is null ? null : Xml.Name(was.CreditorName),
        was.CreditorId is null ? null : CreditorId(was.CreditorId));

    private static XElement CreditorId(string id) => Xml.E("Id/PrvtId/Othr", Xml.E("Id", id), Xml.E("SchmeNm/Prtry", "SEPA"));
}
