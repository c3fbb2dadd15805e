using System.Xml.Linq;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Banking.Infrastructure;
using Mila.Payments.Refunds.Domain;

namespace Mila.Payments.Refunds.Infrastructure;

internal sealed record TransferOrder(Refund Refund, string? Bic, string Purpose);

/// <summary>Writes pain.001.001.09: one batch of SEPA transfers from the club's account.</summary>
internal static class Pain001
{
    public const int MaxPurposeLength = 140;

    private static readonly PainWriter Xml = new("pain.001.001.09");

    /// <param name="clubAddress">Only where a bank outside the EEA needs it. In a transfer the club is the debtor.</param>
    public static byte[] Write(RefundRun run, ClubAccount club, BankAddress? clubAddress, IReadOnlyList<TransferOrder> orders)
    {
        XElement[] Totals() => Xml.Totals(orders.Count, orders.Sum(order => order.Refund.Amount));
        return Xml.Write(
            "CstmrCdtTrfInitn",
            Xml.Header(run.MessageId, run.CreatedAt, Totals(), club),
            Xml.E("PmtInfId", run.MessageId),
            Xml.E("PmtMtd", "TRF"),
            Xml.E("BtchBookg", "true"),
            Totals(),
            Xml.E("PmtTpInf/SvcLvl/Cd", "SEPA"),
            Xml.E("ReqdExctnDt/Dt", $"{run.ExecuteOn:O}"),
            Xml.E("Dbtr", Xml.Name(club.Name), Xml.Address(clubAddress)),
            Xml.E("DbtrAcct/Id/IBAN", club.Iban),
            Xml.Bank("DbtrAgt", club.Bic),
            Xml.E("ChrgBr", "SLEV"),
            orders.Select(Transaction));
    }

    // The payee's bank is optional, so it is left out rather than named as not provided.
    private static XElement Transaction(TransferOrder order) => Xml.E(
        "CdtTrfTxInf",
        Xml.E("PmtId/EndToEndId", order.Refund.EndToEndId),
        Xml.E("Amt", Xml.Amount(order.Refund.Amount)),
        order.Bic is null ? null : Xml.Bank("CdtrAgt", order.Bic),
        Xml.E("Cdtr", Xml.Name(order.Refund.AccountHolder)),
        Xml.E("CdtrAcct/Id/IBAN", order.Refund.Iban),
        Xml.E("RmtInf/Ustrd", SepaText.Of(order.Purpose, MaxPurposeLength)));
}
