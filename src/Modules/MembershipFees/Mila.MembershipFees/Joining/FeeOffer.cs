using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Joining;

/// <summary>What an applicant may choose: a fee type, for some types a higher amount, and a rhythm.</summary>
internal sealed record FeeOffer(IReadOnlyList<FeeType> Types, IReadOnlyList<Interval> Rhythms)
{
    public IEnumerable<FeeType> WithOwnAmount => Types.Where(type => type.Options.OwnAmount);

    public static async Task<FeeOffer> LoadAsync(ISender sender, ISettings settings, CancellationToken cancellation) =>
        new((await sender.Send(new ListOfferedFeeTypes(), cancellation)).Value, settings.Get(FeeSettings.Rhythms));

    /// <summary>The form starts with the only type chosen.</summary>
    public Dictionary<string, string> WithOnlyType(IReadOnlyDictionary<string, string> typed)
    {
        var extras = typed.ToDictionary();
        if (Types is [var only])
        {
            extras[FeeExtras.FeeTypeId] = only.Id.ToString();
        }

        return extras;
    }

    /// <summary>The extras as they are stored, or what is wrong with them.</summary>
    public Result<Dictionary<string, string>> Accept(IReadOnlyDictionary<string, string> typed)
    {
        var type = Types.FirstOrDefault(type => type.Id.ToString() == typed.GetValueOrDefault(FeeExtras.FeeTypeId));
        if (type is null && Types.Count > 0)
        {
            return Error.Invalid(FeeExtras.FeeTypeId, "required", Phrase.Of("Please choose one of these fee types."));
        }

        Dictionary<string, Result<string>> given = [];
        if (type is not null)
        {
            given[FeeExtras.FeeTypeId] = type.Id.ToString();
        }

        if (TypedText.Line(typed.GetValueOrDefault(FeeExtras.OwnAmount)) is { } amount)
        {
            given[FeeExtras.OwnAmount] = Money.Parse(amount, FeeExtras.OwnAmount).Then(parsed => CheckAmount(parsed, type));
        }

        if (TypedText.Line(typed.GetValueOrDefault(FeeExtras.Rhythm)) is { } rhythm)
        {
            given[FeeExtras.Rhythm] = CheckRhythm(rhythm);
        }

        List<Error> errors = [.. given.Values.SelectMany(each => each.Errors)];
        return errors.Count > 0 ? errors : given.ToDictionary(each => each.Key, each => each.Value.Value);
    }

    private static Result<string> CheckAmount(decimal amount, FeeType? type)
    {
        if (type is not { Options.OwnAmount: true })
        {
            return Error.Invalid(
                FeeExtras.OwnAmount, "fixed_amount", Phrase.Of("This fee type has a fixed amount. Leave your own amount empty."));
        }

        if (amount < type.Amount)
        {
            return Error.Invalid(
                FeeExtras.OwnAmount, "below_minimum", Phrase.Of("Please enter at least {0:C}, or leave the field empty.", type.Amount));
        }

        return Money.ToWire(amount);
    }

    private Result<string> CheckRhythm(string rhythm) => Rhythms.Any(offered => offered.WireName() == rhythm)
        ? rhythm
        : Error.Invalid(FeeExtras.Rhythm, "unknown_value", Phrase.Of("The club does not offer this rhythm. Please choose another."));
}
