using System.Text.RegularExpressions;
using System.Xml.Linq;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>One <c>Ntry</c> of a camt file, with the payments in its details.</summary>
internal sealed partial class CamtEntry(XElement entry, string? account, int line, StatementBudget budget)
{
    private const int MaxCurrencyLength = 10;

    private readonly List<XElement> _details = [.. entry.All("NtryDtls/TxDtls")];
    private readonly bool _pointsToDetails = entry.All("AddtlInfInd").Any() || entry.Text("NtryDtls/Btch/NbOfTxs") is not (null or "1");
    private readonly Dictionary<string, string?> _sharedTexts = [];

    /// <param name="line">Where it starts in its file.</param>
    public static Result<BankEntry> Read(XElement entry, string? account, int line, StatementBudget budget)
    {
        var day = entry.Text("BookgDt") ?? entry.Text("ValDt");
        var bookedOn = Dates.Parse(string.Concat((day ?? "").Take(10)), null);
        var currency = entry.All("Amt").FirstOrDefault()?.Attribute("Ccy")?.Value;
        if (bookedOn.Failed || Dates.Implausible(bookedOn.Value, "file") is not null || currency is not { Length: <= MaxCurrencyLength }
            || entry.Amount("Amt") * entry.Sign() is not { } amount || amount != Math.Round(amount, 2))
        {
            return StatementFile.Unreadable($"{day} {entry.Text("Amt")} {currency} {entry.Text("CdtDbtInd")}");
        }

        var reference = entry.Text("AcctSvcrRef") is { } given and not ("NONREF" or "NOTPROVIDED") ? given : null;
        var payments = new CamtEntry(entry, account, line, budget).Payments(amount);
        return new BankEntry(bookedOn.Value, amount, currency, reference, payments)
        {
            Account = account,
            HasOnlyValueDay = entry.Text("BookgDt") is null,
        };
    }

    private static decimal ChargesOf(XElement detail) => detail.Amounts("Chrgs/Rcrd/Amt").Concat(detail.Amounts("Chrgs/Amt")).Sum() ?? 0;

    private static decimal? InstructedAmountOf(XElement detail) => detail.Amount("AmtDtls/InstdAmt/Amt");

    [GeneratedRegex(@"(?:^|\+)([0-9]{3})(?:\+|$)")]
    private static partial Regex BusinessCode();

    private List<BankPayment> Payments(decimal amount)
    {
        if (_details.Count > 1 && Itemised(amount) is { } payments)
        {
            return payments;
        }

        if (_details is [var only] && entry.Text("NtryDtls/Btch/NbOfTxs") is null or "1")
        {
            return [Payment(only, amount)];
        }

        // Details that do not add up say only whether it is a batch of returns.
        var whole = new XElement("TxDtls", _details.SelectMany(detail => detail.All("BkTxCd")).Take(1));
        whole.Add(_details.Exists(detail => detail.All("RtrInf").Any()) ? new XElement("RtrInf") : null);
        return [Payment(whole, amount)];
    }

    /// <returns>Null if the details do not add up to the entry.</returns>
    private List<BankPayment>? Itemised(decimal amount)
    {
        var parts = _details.ConvertAll(detail =>
            (detail.Amount("Amt") ?? detail.Amount("AmtDtls/TxAmt/Amt") ?? InstructedAmountOf(detail) ?? 0)
            * (detail.Sign() ?? Math.Sign(amount)));
        var payments = _details.Zip(parts, Payment).ToList();
        if (parts.Contains(0) || parts.Exists(part => part != Math.Round(part, 2)))
        {
            return null;
        }

        var charges = parts.Sum() - amount;
        if (charges == 0)
        {
            return payments;
        }

        // Returns may be listed with their original amounts, and the charges beside them or only in the entry's sum.
        if (charges < 0 || charges > ReturnCharges.Highest * parts.Count || payments.Exists(each => each.Nature != PaymentNature.Return))
        {
            return null;
        }

        var stated = _details.ConvertAll(ChargesOf);
        return
        [
            .. payments.Zip(
                stated.Sum() == charges ? stated : ReturnCharges.Spread(charges, parts.Count),
                (payment, charge) =>
                    payment with { Amount = payment.Amount - charge, OriginalAmount = payment.OriginalAmount ?? -payment.Amount }),
        ];
    }

    private BankPayment Payment(XElement detail, decimal amount)
    {
        var purpose = BankText.Join(
            detail.All("RmtInf/Ustrd").Concat(detail.All("RmtInf/Strd/CdtrRefInf/Ref")).Select(part => part.Value),
            isFull: length => length is 27 or 35 or >= 140);
        string?[] references =
        [
            detail.Text("Refs/EndToEndId"),
            detail.Text("Refs/PmtInfId"),
            Shared("NtryDtls/Btch/PmtInfId"),
            Shared("NtryDtls/Btch/MsgId"),
        ];
        var signs = SignsOf(detail);
        var (name, iban) = OtherParty(detail, amount, signs);
        var payment = new BankPayment(amount, name, iban, purpose)
        {
            Kind = Shared("AddtlNtryInf"),
            References = TypedText.Line(string.Join(' ', references.Where(reference => reference != "NOTPROVIDED"))),
            MandateReference = detail.Text("Refs/MndtId"),
            OriginalAmount = InstructedAmountOf(detail),
        };
        CheckLengths(payment, signs);
        var isPart = _details.Count > 1 && detail.Parent is not null;
        return signs.ApplyTo(payment with { IsBatch = !isPart && payment.NamesNobody && (_pointsToDetails || _details.Count > 1) });
    }

    // Looking a text up passes all the details of a batch, so it is done once.
    private string? Shared(string path) =>
        _sharedTexts.TryGetValue(path, out var known) ? known : _sharedTexts[path] = Checked(entry.Text(path));

    // The survey has measured each element's own text, but not what several add up to.
    private void CheckLengths(BankPayment payment, BankSigns signs)
    {
        string?[] texts =
            [payment.Purpose, payment.Name, payment.Iban, payment.References, payment.MandateReference, signs.Remarks, signs.ReturnCode];
        Array.ForEach(texts, text => Checked(text));
        budget.AddTexts(payment);
    }

    private string? Checked(string? text) => text?.Length > StatementLimits.FieldLength ? throw StatementLimits.FieldTooLong(line) : text;

    private BankSigns SignsOf(XElement detail)
    {
        var code = BusinessCode().Match(detail.Text("BkTxCd/Prtry/Cd") ?? Shared("BkTxCd/Prtry/Cd") ?? "");
        var subFamily = detail.Text("BkTxCd/Domn/Fmly/SubFmlyCd") ?? Shared("BkTxCd/Domn/Fmly/SubFmlyCd");
        return new()
        {
            BusinessCode = code.Success ? code.Groups[1].Value : null,
            IsMarkedAsReturn = detail.All("RtrInf").Any() || subFamily is "UPDD" or "RRTN",
            IsMarkedAsReversal = Shared("RvslInd") is "true" or "1",
            ReturnCode = detail.Text("RtrInf/Rsn/Cd"),
            Remarks = $"{detail.Text("RtrInf/AddtlInf")} {detail.Text("AddtlTxInf")}",
        };
    }

    // Money that goes back keeps its parties' roles, though not at every bank: the other party is the one that is not the club.
    private (string? Name, string? Iban) OtherParty(XElement detail, decimal amount, BankSigns signs)
    {
        (string? Name, string? Iban) Party(string role) =>
            (detail.Text($"RltdPties/{role}/Nm") ?? detail.Text($"RltdPties/{role}/Pty/Nm"), detail.Text($"RltdPties/{role}Acct/Id/IBAN"));

        var (usual, opposite) = amount >= 0 ? (Party("Dbtr"), Party("Cdtr")) : (Party("Cdtr"), Party("Dbtr"));
        var goesBack = signs.IsMarkedAsReturn || signs.IsMarkedAsReversal || signs.BusinessCode is "108" or "109" or "159";
        var (first, second) = goesBack ? (opposite, usual) : (usual, opposite);
        var isNobodyElse = first == (null, null) ? goesBack || amount < 0 : first.Iban is not null && first.Iban == account;
        return isNobodyElse && second != (null, null) && (second.Iban is null ? goesBack : second.Iban != account) ? second : first;
    }
}
