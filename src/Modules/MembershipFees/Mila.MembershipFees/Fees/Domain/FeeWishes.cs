using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>The own amount and the rhythm that a new member asked for, as they arrive in the extras.</summary>
internal sealed class FeeWishes(IReadOnlyDictionary<string, string> extras)
{
    public Result<Unit> ApplyTo(MemberBilling billing) => ApplyAmount(billing).Then(_ => ApplyRhythm(billing));

    private static Result<Unit> AtField(Result<Unit> result, string field) =>
        result.Failed ? result.Errors[0] with { Field = field } : result;

    private Result<Unit> ApplyAmount(MemberBilling billing)
    {
        if (TypedText.Line(extras.GetValueOrDefault(FeeExtras.OwnAmount)) is not { } typed)
        {
            return Result.Done;
        }

        return AtField(Money.Parse(typed).Then(amount => billing.Main.ChooseAmount(amount)), FeeExtras.OwnAmount);
    }

    private Result<Unit> ApplyRhythm(MemberBilling billing)
    {
        if (TypedText.Line(extras.GetValueOrDefault(FeeExtras.Rhythm)) is not { } typed)
        {
            return Result.Done;
        }

        return AtField(WireNames.Parse<Interval>(typed).Then(rhythm => billing.ChangeRhythm(rhythm)), FeeExtras.Rhythm);
    }
}
