using System.Globalization;
using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>What a format says of a payment beside its texts. With those it tells returns and reversals from ordinary payments.</summary>
internal sealed partial record BankSigns
{
    /// <summary>The German banks' three-digit code for the kind of business (GVC).</summary>
    public string? BusinessCode { get; init; }

    public bool IsMarkedAsReturn { get; init; }

    public bool IsMarkedAsReversal { get; init; }

    public string? ReturnCode { get; init; }

    /// <summary>Further text in which the bank may give the reason or the original amount.</summary>
    public string? Remarks { get; init; }

    public BankPayment ApplyTo(BankPayment payment)
    {
        var isBatch = payment.IsBatch || (payment.NamesNobody && BatchWords().IsMatch($"{payment.Kind} {payment.Purpose}"));
        var nature = payment.Amount < 0 ? NatureOfOutgoing(payment) : NatureOfIncoming(payment);
        if (nature is not (PaymentNature.Return or PaymentNature.Doubtful))
        {
            return payment with { Nature = nature, IsBatch = isBatch, OriginalAmount = null };
        }

        var text = $"{Remarks} {payment.AllText}";
        var code = ReturnCode ?? ReturnReason.CodeIn(text) ?? ReturnReason.WordedIn(text);
        return payment with
        {
            Nature = nature,
            IsBatch = isBatch,
            ReturnCode = nature == PaymentNature.Return ? code ?? ReturnReason.NotGiven : code,
            OriginalAmount = payment.OriginalAmount ?? OriginalAmountIn(text),
        };
    }

    private static decimal? OriginalAmountIn(string text) => OriginalAmount().Match(text) is { Success: true } match
        ? decimal.Parse($"{match.Groups["euros"].Value.Replace(".", "")}.{match.Groups["cents"]}0", CultureInfo.InvariantCulture)
        : null;

    private PaymentNature NatureOfOutgoing(BankPayment payment)
    {
        var kind = payment.Kind ?? "";
        var saysReversal = ReversalWords().IsMatch(kind);
        if (IsMarkedAsReturn || BusinessCode is "108" or "109" || (!saysReversal && ReturnWords().IsMatch(kind)))
        {
            return PaymentNature.Return;
        }

        // Some banks mark a returned debit as a reversal and as nothing else.
        if (IsMarkedAsReversal || saysReversal)
        {
            return !saysReversal && OwnId.IsOfDebit(OwnId.In(payment)) ? PaymentNature.Return : PaymentNature.Reversal;
        }

        // The purpose may be the club's own words, as in "Rückgabe Pfand".
        var purpose = payment.Purpose ?? "";
        if (ReturnedDebitWords().IsMatch(purpose) && !TransferWords().IsMatch(kind))
        {
            return PaymentNature.Return;
        }

        var saysNothing = payment.NamesNobody && payment.Purpose is null && payment.Kind is null && BusinessCode is null;
        return saysNothing || ReturnWords().IsMatch(purpose) || ReversalWords().IsMatch(purpose)
            ? PaymentNature.Doubtful
            : PaymentNature.Ordinary;
    }

    private PaymentNature NatureOfIncoming(BankPayment payment)
    {
        var kind = payment.Kind ?? "";
        if (BusinessCode == "159")
        {
            return PaymentNature.CameBack;
        }

        if (IsMarkedAsReversal || ReversalWords().IsMatch(kind))
        {
            return PaymentNature.Reversal;
        }

        // Codes 181 and 184 credit the club with a debit that it has sent back itself.
        return IsMarkedAsReturn || BusinessCode is "181" or "184" || ReturnWords().IsMatch(kind) || CameBackWords().IsMatch(kind)
            ? PaymentNature.CameBack
            : PaymentNature.Ordinary;
    }

    [GeneratedRegex(
        @"r(ü|ue|u)ck-?(last|belast|gabe|buch|weis|ls\b)|retour|widerspruch|\breturn|unpaid|chargeback", RegexOptions.IgnoreCase)]
    private static partial Regex ReturnWords();

    [GeneratedRegex(
        @"r(ü|ue|u)ck-?(lastschrift|belastung|gabegrund)|"
            + @"(retoure|r(ü|ue)ckgabe)\W+(aus\W+)?(sepa\W+)?\w*lastschrift|lastschrift-?r(ü|ue)ck",
        RegexOptions.IgnoreCase)]
    private static partial Regex ReturnedDebitWords();

    [GeneratedRegex("storn|revers(al|ed)", RegexOptions.IgnoreCase)]
    private static partial Regex ReversalWords();

    [GeneratedRegex("r(ü|ue)ck-?(ü|ue)berw|wiedergutschr", RegexOptions.IgnoreCase)]
    private static partial Regex CameBackWords();

    [GeneratedRegex("(ü|ue)berw|dauerauftr|transfer", RegexOptions.IgnoreCase)]
    private static partial Regex TransferWords();

    [GeneratedRegex("sammel|sammler|batch", RegexOptions.IgnoreCase)]
    private static partial Regex BatchWords();

    [GeneratedRegex(
        """
        (OAMT\+ | /OCMT/EUR | ORG\.\s?BETR\.? | Originalbetr(ag|\.) | Ursprungsbetrag)[\s:]*(EUR\s*)?
        (?<euros>[0-9]{1,3}(\.[0-9]{3})+(?=,) | [0-9]{1,9})([.,](?<cents>[0-9]{0,2}))?
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OriginalAmount();
}
