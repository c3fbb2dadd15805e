using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Import.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Import.Application;

/// <summary>What a member will pay once their row is imported.</summary>
/// <param name="Type">Of the main fee; null for none.</param>
/// <param name="Rhythm">Null for the type's interval.</param>
internal sealed record RowTerms(FeeType? Type, Interval? Rhythm, OwnAmount? Own);

/// <summary>Turns what a row says of fee types, amounts and the rhythm into the values that a member gets.</summary>
internal sealed class FeeRowCheck(ImportSession session, ImportedFeeTypes types, IReadOnlyList<Interval> offeredRhythms, DateOnly today)
{
    private readonly FeeCells _cells = new(session, types.HasName);

    // A column that is empty in every row, as in the template, says nothing.
    private bool _hasAmounts;

    private bool IsExport => session.HasColumn(FeeKeys.BalanceOn);

    public void Survey(IReadOnlyList<ImportCell> cells)
    {
        _hasAmounts |= cells.Any(cell => cell is { Key: FeeKeys.Amount, Text: not null });
        var listed = _cells.Read(cells, [], []);
        foreach (var fee in listed.Further.Prepend(listed.Main).OfType<ListedFee>())
        {
            types.Survey.Note(fee);
        }
    }

    public async Task<RowTerms> CheckAsync(ImportRow row, CancellationToken cancellation)
    {
        if (row is { HasLeftWithoutDate: true, MemberId: null })
        {
            row.Values[FeeKeys.Type] = FeeKeys.None;
            return new(null, null, null);
        }

        var listed = _cells.Read(row.HasLeftWithoutDate ? [] : row.Cells, row.Errors, row.Warnings);
        var found = await MainTypeAsync(row, listed.Main, cancellation);
        if (found is not null)
        {
            row.Values[FeeKeys.Type] = found.Type?.Id.ToString() ?? FeeKeys.None;
        }

        var type = found is not null ? found.Type : row.MemberId is null ? types.Default : types.Find(row.Current[FeeKeys.Type]);
        var own = type is null ? null : TakeOwnAmount(row, listed.Main, found ?? new(type));
        await TakeFurtherAsync(row, listed.Further, type, cancellation);
        WarnOfEmptyType(row, listed.Main, type);
        return new(type, TakeRhythm(row, listed.Rhythm, type), own);
    }

    private static FoundType? Accept(Result<FoundType> found, ImportRow row, string? header)
    {
        if (found.Failed)
        {
            row.Errors.Add(found.Errors[0] with { Field = header ?? found.Errors[0].Field });
        }

        return found.Failed ? null : found.Value;
    }

    /// <returns>Null if the member pays what the type asks.</returns>
    private static OwnAmount? OwnAmountFor(ListedFee fee, FoundType found)
    {
        if ((fee.Own ?? fee.Amount) is not { } listed)
        {
            return null;
        }

        // Where a person has changed a proposed amount, the rows that had it follow.
        var (type, per) = (found.Type!, listed.Per ?? found.Type!.Interval);
        var usual = found.Proposal?.Price ?? new(type.Amount, type.Interval);
        var isUsual = YearlyOf(listed, type) == YearlyOf(usual, type)
            || (listed.Per is null && (listed.Amount == usual.Amount || listed.Amount == YearlyOf(usual, type)));
        if (isUsual && fee.Own is null)
        {
            return null;
        }

        var converted = listed.Amount * (int)type.Interval / (int)per;
        return Money.Check(converted) is { Failed: false } whole ? new(whole.Value, type.Interval, false) : new(listed.Amount, per, false);
    }

    private static decimal YearlyOf(ListedPrice price, FeeType type) => price.Amount * (12 / (int)(price.Per ?? type.Interval));

    private static decimal YearlyOf(FeeType type) => type.Amount * (12 / (int)type.Interval);

    private IEnumerable<FeeType> TypesOfGroups(ImportRow row) =>
        types.All.Where(type => type is { Archived: false, Options.GroupId: { } id } && row.Data.GroupIds.Contains(id));

    // A list often has what a member pays in all, and their groups bring a part of that by themselves.
    private bool IncludesGroups(ImportRow row, ListedFee fee, FeeType main) =>
        fee is { Own: null, Amount: { } listed } && TypesOfGroups(row).Where(type => type != main).Sum(YearlyOf) is > 0 and var ofGroups
        && YearlyOf(listed, main) == YearlyOf(main) + ofGroups;

    private void WarnOfEmptyType(ImportRow row, ListedFee? fee, FeeType? type)
    {
        var isNamed = fee is not null || (row.FeeStatus is { } status && (type is not null || types.HasName(status)));
        if (!isNamed && row is { MemberId: null, Errors.Count: 0 } && !(row.Data.ExitDate < today) && types.Survey.HasNames
            && session.HasColumn(FeeKeys.Type) && !_hasAmounts && !IsExport)
        {
            row.Warnings.Add(Error.Invalid(FeeKeys.Type, "no_fee_type", type is null
                ? Phrase.Of("{0} has no fee type, and gets no fee.", row.Data.DisplayName)
                : Phrase.Of("{0} has no fee type, and pays the default, {1}.", row.Data.DisplayName, type.Label())));
        }
    }

    /// <returns>Null leaves it to the club's default, or as the member has it.</returns>
    private async Task<FoundType?> MainTypeAsync(ImportRow row, ListedFee? fee, CancellationToken cancellation)
    {
        if (fee?.Name is { } name)
        {
            return Accept(await types.OfNameAsync(name, cancellation), row, fee.Header);
        }

        var hasType = row.MemberId is not null && row.Current[FeeKeys.Type] != FeeKeys.None;
        var amount = fee?.Amount ?? fee?.Own;
        if (row.FeeStatus is { } status && (types.HasName(status) || (amount is null && !hasType && !_hasAmounts)))
        {
            return await OfStatusAsync(row, status, cancellation);
        }

        if (amount is not null && !hasType)
        {
            return Accept(await types.OfAmountAsync(amount, cancellation), row, fee!.Header);
        }

        return row.MemberId is null && row.Errors.Count == 0 ? WithoutFeeInRow(row) : null;
    }

    private async Task<FoundType?> OfStatusAsync(ImportRow row, string status, CancellationToken cancellation)
    {
        var found = Accept(await types.OfStatusAsync(status, cancellation), row, "status");
        if (found is { Proposal: null, Type: { } type } && !types.HasName(status))
        {
            row.Warnings.Add(Error.Invalid("status", "status_without_type", Phrase.Of(
                "“{0}” is no fee type, so they pay {1}.", status, type.Label())));
        }

        return found;
    }

    private FoundType? WithoutFeeInRow(ImportRow row)
    {
        if (IsExport || !_hasAmounts)
        {
            return IsExport ? new(null) : null;
        }

        // A family's amount often stands in one of its rows only.
        var type = row.HasHousehold ? null : types.Default;
        row.Warnings.Add(Error.Invalid(FeeKeys.Amount, type is null ? "no_amount" : "default_amount", type is null
            ? Phrase.Of("{0} has no amount, and gets no fee.", row.Data.DisplayName)
            : Phrase.Of("{0} has no amount, and pays the default, {1}.", row.Data.DisplayName, type.Label())));
        return new(type);
    }

    private OwnAmount? TakeOwnAmount(ImportRow row, ListedFee? fee, FoundType found)
    {
        if (fee is { Name: { } name, Amount: null, Own: null } && IsPaidByFamily(row, name, found.Type!))
        {
            fee = fee with { Own = new(0.00m, null) };
        }

        if (fee is null || (fee.Own ?? fee.Amount) is null)
        {
            return FeeValues.OwnIn(row.Current.GetValueOrDefault(FeeKeys.Own));
        }

        // With further amounts the household decides who pays, and a 0 of their own could leave nobody to pay.
        var own = IncludesGroups(row, fee, found.Type!) ? null : OwnAmountFor(fee, found);
        if (own?.Amount == 0 && !IsExport && row.HasHousehold && found.Type!.Options.FurtherAmounts is [0])
        {
            own = null;
        }

        if (own is not null || row.Current.ContainsKey(FeeKeys.Own))
        {
            row.Values[FeeKeys.Own] = own?.Text ?? FeeKeys.None;
        }

        if (own is not null && !IsExport && own.Text != row.Current.GetValueOrDefault(FeeKeys.Own))
        {
            row.Warnings.Add(Error.Invalid(_hasAmounts ? FeeKeys.Amount : FeeKeys.Own, "own_amount", Phrase.Of(
                "{0} pays an own amount of {1:C} {2}, in place of {3}.",
                row.Data.DisplayName,
                own.Amount,
                own.Per.Label(),
                found.Type!.Label())));
        }

        return own;
    }

    private bool IsPaidByFamily(ImportRow row, string name, FeeType type) =>
        row.MemberId is null && type.Options.FurtherAmounts.Length == 0 && FeeWordsOfLists.IsForFamily(name)
        && types.Survey.ProposalFor(name).SaysWhoPays;

    private Interval? TakeRhythm(ImportRow row, Interval? listed, FeeType? type)
    {
        var current = row.Current.TryGetValue(FeeKeys.Rhythm, out var name) ? WireNames.Parse<Interval>(name).Value : (Interval?)null;
        var saysNothingNew = current is null && !IsExport && (type is null || listed == type.Interval)
            && !row.Values.ContainsKey(FeeKeys.Further);
        if (listed is not { } rhythm || rhythm == current || saysNothingNew)
        {
            return current;
        }

        if (offeredRhythms.Count > 0 && !offeredRhythms.Contains(rhythm))
        {
            row.Errors.Add(FeeErrors.RhythmNotOffered(rhythm, offeredRhythms) with { Field = FeeKeys.Rhythm });
        }

        row.Values[FeeKeys.Rhythm] = rhythm.WireName();
        return rhythm;
    }

    // A list adds further fees and changes their amounts. It ends none, and does not bring back one that has ended.
    private async Task TakeFurtherAsync(ImportRow row, IReadOnlyList<ListedFee> listed, FeeType? main, CancellationToken cancellation)
    {
        var fees = FeeValues.FurtherIn(row.Current.GetValueOrDefault(FeeKeys.Further));
        foreach (var fee in listed.Where(fee => !IsOfGroups(row, fee)))
        {
            var found = fee.Name is null
                ? await types.OfAmountAsync(fee.Amount ?? fee.Own ?? new(0, null), cancellation)
                : await types.OfNameAsync(fee.Name, cancellation);
            if (Accept(found, row, fee.Header) is { Type: { } type } && (type != main || IsExport))
            {
                Merge(fees, fee, type, OwnAmountFor(fee, found.Value)?.Text, row);
            }
        }

        if (listed.Count > 0 && FeeValues.Write(fees) is { } text)
        {
            row.Values[FeeKeys.Further] = text;
        }
    }

    // "Spartenbeitrag" with the amount that the member's groups bring anyway.
    private bool IsOfGroups(ImportRow row, ListedFee fee) =>
        fee.Name == fee.Header && fee.Amount?.Amount == TypesOfGroups(row).Sum(type => type.Amount);

    private void Merge(List<FurtherFeeValue> fees, ListedFee fee, FeeType type, string? own, ImportRow row)
    {
        var comesWithGroup = type.Options.GroupId is { } groupId && row.Data.GroupIds.Contains(groupId);
        if (fees.FindLastIndex(held => type.LeadsTo(held.TypeId, types.All)) is >= 0 and var index)
        {
            fees[index] = (fee.Own ?? fee.Amount) is null ? fees[index] : fees[index] with { Own = own };
        }
        else if (comesWithGroup)
        {
            fees.AddRange(own is null ? [] : [new FurtherFeeValue(type.Id, own, null, null)]);
        }
        else
        {
            // Someone whom Mila has billed for years does not owe it for all of them.
            var since = fee.Span.Since ?? (row.MemberId is null ? null : type.PeriodHolding(today).Start);
            var span = new FeeSpan(since, fee.Span.Until);
            if ((type.Archived ? FeeTypeErrors.Archived(type) : span.FaultFor(BilledMember.From(default, row.Data))) is { } fault)
            {
                row.Errors.Add(fault with { Field = fee.Header });
            }

            fees.Add(new(type.Id, own, span.Since, span.Until));
        }
    }
}
