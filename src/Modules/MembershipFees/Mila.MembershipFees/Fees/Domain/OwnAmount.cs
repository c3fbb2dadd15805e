using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <param name="Per">The interval of the type that the member had when it was set.</param>
/// <param name="IsChosen">The member chose it, so it never falls below the type's amount. Staff may set any.</param>
internal sealed record OwnAmount(decimal Amount, Interval Per, bool IsChosen)
{
    public static Result<OwnAmount> Set(decimal amount, FeeType type) =>
        Money.Check(amount).Map(checkedAmount => new OwnAmount(checkedAmount, type.Interval, IsChosen: false));

    public static Result<OwnAmount> Choose(decimal amount, FeeType type)
    {
        if (!type.Options.OwnAmount)
        {
            return Error.Invalid("amount", "no_own_amount", Phrase.Of("“{0}” has a fixed amount.", type.Name));
        }

        if (amount < type.Amount)
        {
            return Error.Invalid("amount", "below_minimum", Phrase.Of("“{0}” costs at least {1:C}.", type.Name, type.Amount));
        }

        return Set(amount, type).Map(own => own with { IsChosen = true });
    }

    /// <summary>The key of a new member's extra that an import sets, as <see cref="Text"/>.</summary>
    public const string Extra = "own_amount";

    /// <summary>As <c>25.00 yearly</c>.</summary>
    public string Text => $"{Money.ToWire(Amount)} {Per.WireName()}";

    public static Result<OwnAmount> Parse(string text) => Money.Parse(text.Split(' ')[0], Extra).Then(amount =>
        WireNames.Parse<Interval>(text.Split(' ')[^1]).Map(per => new OwnAmount(amount, per, IsChosen: false)));

    public Rate RateFor(FeeType type)
    {
        var isBelowType = Amount * (int)type.Interval < type.Amount * (int)Per;
        return IsChosen && isBelowType ? Rate.Of(type) : new(type.Id, Amount, Per, IsOwn: true);
    }
}
