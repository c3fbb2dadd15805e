using MediatR;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Import.Domain;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Import.Application;

/// <summary>Changes one member's fees to the values of their row, and back to those from before.</summary>
internal sealed class ImportedFees(MemberBilling billing, Consequences consequences)
{
    private static readonly Error TypeDeleted = Error.Conflict(
        "fee_type_deleted", Phrase.Of("Their earlier fee type has been deleted, so the import cannot be undone."));

    /// <summary>Those that <see cref="WriteMain"/> goes by.</summary>
    public static IReadOnlyList<string> MainKeys { get; } = [FeeKeys.Type, FeeKeys.Start, FeeKeys.Own, FeeKeys.Rhythm];

    private IEnumerable<FeeBilling> Further => billing.Fees.Skip(1).Where(fee => fee.Fee.FeeTypeId is not null);

    /// <summary>Of an existing member. A new one is created with these values.</summary>
    public Result<Unit> WriteMain(Values row)
    {
        if (FeeValues.DateIn(row.GetValueOrDefault(FeeKeys.Start)) is { } start && start != billing.Main.Fee.FeeStart)
        {
            billing.SetFeeStart(start);
        }

        var changed = row.TryGetValue(FeeKeys.Type, out var id) ? ChangeType(id) : Result.Done;
        if (!changed.Failed && row.TryGetValue(FeeKeys.Own, out var own))
        {
            TakeOwnAmount(billing.Main, own);
        }

        return changed.Then(_ => row.ContainsKey(FeeKeys.Rhythm) ? ChangeRhythm(row) : Result.Done);
    }

    public void WriteFurther(Values row)
    {
        var unmatched = Further.ToList();
        foreach (var wanted in FeeValues.FurtherIn(row.GetValueOrDefault(FeeKeys.Further)))
        {
            var fee = Match(unmatched, wanted) ?? billing.AddFee(billing.Terms.Types[wanted.TypeId], new(wanted.Since, wanted.Until));
            TakeOwnAmount(fee, wanted.Own);
        }
    }

    public Result<Unit> Restore(Values before)
    {
        var changed = RestoreFurther(before).Then(_ => ChangeType(before[FeeKeys.Type]));
        if (changed.Failed)
        {
            return changed;
        }

        var isBack = (billing.Main.Fee.FeeTypeId?.ToString() ?? FeeKeys.None) == before[FeeKeys.Type];
        if (!isBack)
        {
            consequences.Add(FeeEffects.PastTheAge, 1);
        }

        if (before.TryGetValue(HeldFees.UnbilledSince, out var billedUntil))
        {
            billing.Main.TakeBackBillingAfter(FeeValues.DateIn(billedUntil));
        }

        TakeOwnAmount(billing.Main, before.GetValueOrDefault(FeeKeys.Own));
        billing.RestoreFeeStart(FeeValues.DateIn(before.GetValueOrDefault(FeeKeys.Start)), before.ContainsKey(HeldFees.StartIsManual));
        return ChangeRhythm(before);
    }

    private static void TakeOwnAmount(FeeBilling fee, string? text)
    {
        var own = FeeValues.OwnIn(text);
        if (own?.Text != fee.Fee.OwnAmount?.Text)
        {
            fee.TakeOwnAmount(own);
        }
    }

    // It takes the fee out, since a member can have had a type twice.
    private FeeBilling? Match(List<FeeBilling> fees, FurtherFeeValue wanted)
    {
        var type = billing.Terms.Types.GetValueOrDefault(wanted.TypeId);
        var fee = fees.Where(each => type?.LeadsTo(each.Fee.FeeTypeId, billing.Terms.Types.Values) == true)
            .OrderBy(each => (each.Fee.Since, each.Fee.Until) != (wanted.Since, wanted.Until))
            .FirstOrDefault();
        fees.Remove(fee!);
        return fee;
    }

    private Result<Unit> RestoreFurther(Values before)
    {
        var unmatched = Further.ToList();
        foreach (var wanted in FeeValues.FurtherIn(before.GetValueOrDefault(FeeKeys.Further)))
        {
            if (Match(unmatched, wanted) is { } fee)
            {
                TakeOwnAmount(fee, wanted.Own);
            }
        }

        unmatched.FindAll(fee => fee.Fee.PlaceId is not null).ForEach(fee => TakeOwnAmount(fee, null));
        return unmatched.Where(fee => fee.Fee.PlaceId is null)
            .Select(new FurtherFees(billing).Delete)
            .FirstOrDefault(deleted => deleted.Failed) ?? Result.Done;
    }

    private Result<Unit> ChangeRhythm(Values values) =>
        billing.ChangeRhythm(values.TryGetValue(FeeKeys.Rhythm, out var name) ? WireNames.Parse<Interval>(name).Value : null);

    private Result<Unit> ChangeType(string id)
    {
        var change = billing.TypeOf(billing.Main);
        if (id == FeeKeys.None)
        {
            return change.AtOnce(null);
        }

        if (!billing.Terms.Types.TryGetValue(Guid.Parse(id), out var type))
        {
            return TypeDeleted;
        }

        // A list that still names a reduction must not grant it anew.
        return change.HasUsedUp(type) ? Result.Done : change.AtOnce(type);
    }
}
