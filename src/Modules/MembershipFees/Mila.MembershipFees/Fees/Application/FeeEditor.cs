using MediatR;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>What staff can set on any fee, main or further. What is left out stays as it is.</summary>
internal sealed class FeeEditor(MemberBilling member, FeeBilling billing, Consequences consequences)
{
    public Result<Unit> Set(Optional<Guid?> typeId, Optional<decimal?> amount, Optional<DateOnly?> extendedUntil)
    {
        // A new type ends an extension, and a form that sends the old date along must not bring it back.
        var extends = extendedUntil.IsGiven && extendedUntil.Value != billing.Fee.ExtendedUntil;
        return SetType(typeId).Then(_ => SetAmount(amount)).Then(_ => extends ? Extend(extendedUntil.Value) : Result.Done);
    }

    private Result<Unit> SetType(Optional<Guid?> typeId)
    {
        var change = member.TypeOf(billing);
        if (!typeId.IsGiven || typeId.Value == billing.Fee.FeeTypeId)
        {
            return Result.Done;
        }

        if (billing.Fee.PlaceId is not null)
        {
            return FeeErrors.FollowsGroup;
        }

        if (typeId.Value is not { } id)
        {
            return billing.Fee.IsMain ? change.AtOnce(null) : FieldErrors.Required("fee_type_id");
        }

        if (!member.Terms.Types.TryGetValue(id, out var type))
        {
            return FeeTypeErrors.Unknown($"{id}");
        }

        if (change.HasOutgrown(type))
        {
            consequences.Add(FeeEffects.PastTheAge, 1);
        }

        return change.AtOnce(type);
    }

    private Result<Unit> SetAmount(Optional<decimal?> amount) => amount.IsGiven ? billing.SetAmount(amount.Value) : Result.Done;

    private Result<Unit> Extend(DateOnly? until)
    {
        if (Dates.Implausible(until, "extended_until") is { } implausible)
        {
            return implausible;
        }

        var expires = billing.Fee.FeeTypeId is { } id && member.Terms.Types[id].Options.SuccessorAfter is not null;
        if (until is not null && !expires)
        {
            return Error.Invalid("extended_until", "nothing_to_extend", Phrase.Of(
                "This fee type does not expire. To grant a reduction again, give the member its fee type."));
        }

        billing.Extend(until);
        return Result.Done;
    }
}
