namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>A charge as people state it. With a quantity and a unit price, the amount is their product.</summary>
internal sealed record ChargeDetails(string? Text, decimal? Amount, DateOnly DueOn, decimal? Quantity = null, decimal? UnitPrice = null)
{
    public const int MaxTextLength = 140;
    private const decimal MaxQuantity = 99_999.99m;

    /// <summary>A quantity is written like an amount, but an error must not speak of euros.</summary>
    public static Error NoQuantity(string? typed) => Error.Invalid(
        "quantity", "invalid_quantity", Phrase.Of("“{0}” is not a quantity. Write it like 3 or 2.75, with two places at most.", typed));

    /// <summary>Clean, and with its amount.</summary>
    /// <param name="needsText">False for a charge that has words from its cause.</param>
    public Result<ChargeDetails> Check(bool needsText = true)
    {
        var text = TypedText.Line(Text);
        var amount = CheckAmount();
        List<Error> errors = [.. amount.Errors];
        if (text is null && needsText)
        {
            errors.Add(FieldErrors.Required("text"));
        }

        if (text?.Length > MaxTextLength)
        {
            errors.Add(FieldErrors.TooLong("text", MaxTextLength));
        }

        if (Dates.Implausible(DueOn, "due_on") is { } implausible)
        {
            errors.Add(implausible);
        }

        return errors.Count > 0 ? errors : this with { Text = text, Amount = amount.Value };
    }

    private static Result<decimal> AtLeastACent(decimal amount) =>
        amount > 0 ? amount : Error.Invalid("amount", "zero_amount", Phrase.Of("A charge is at least {0:C}.", 0.01m));

    private Result<decimal> CheckAmount()
    {
        if (Quantity is null && UnitPrice is null)
        {
            return Amount is { } stated ? Money.Check(stated).Then(AtLeastACent) : FieldErrors.Required("amount");
        }

        if (Quantity is not { } quantity || UnitPrice is not { } unitPrice)
        {
            var missing = Quantity is null ? "quantity" : "unit_price";
            return Error.Invalid(missing, "required", Phrase.Of("Give both a quantity and a unit price, or only the amount."));
        }

        if (quantity is <= 0 or > MaxQuantity || quantity != decimal.Round(quantity, 2))
        {
            return Error.Invalid("quantity", "out_of_range", Phrase.Of(
                "A quantity is above zero and below 100,000, with two decimal places at most."));
        }

        var product = Money.Check(unitPrice, "unit_price")
            .Then(price => Money.Check(decimal.Round(quantity * price, 2, MidpointRounding.AwayFromZero)))
            .Then(AtLeastACent);
        if (!product.Failed && Amount is { } amount && amount != product.Value)
        {
            return Error.Invalid("amount", "amount_mismatch", Phrase.Of(
                "{0:0.##} × {1:C} is {2:C}, not {3:C}. Leave the amount out, or correct it.", quantity, unitPrice, product.Value, amount));
        }

        return product;
    }
}

internal sealed record AdmissionCause(Guid FeeId, Guid TypeId, string? NameOfFurtherFee);

/// <summary>Something owed once.</summary>
internal sealed class Charge : Item
{
    private Charge()
    {
    }

    public ChargeCause Cause { get; private init; }

    /// <summary>Null takes the words of its cause.</summary>
    public string? Text { get; private set; }

    public decimal? Quantity { get; private set; }

    public decimal? UnitPrice { get; private set; }

    /// <summary>Of an admission fee: the fee that brought it.</summary>
    public Guid? AdmissionOfFeeId { get; private set; }

    /// <summary>Of an admission fee: the type that it was billed for.</summary>
    public Guid? AdmissionTypeId { get; private init; }

    /// <summary>Of an admission fee to a further fee: its type's name.</summary>
    public string? AdmissionTo { get; private init; }

    /// <summary>Stands for the row of a file that it came from, so that the row is not billed again.</summary>
    public string? RowKey { get; private init; }

    public ChargeDetails Details => new(Text, Amount, DueOn, Quantity, UnitPrice);

    public Phrase Words => (Text, AdmissionTo) switch
    {
        (not null, _) => Phrase.Verbatim(Text),
        (_, not null) => new("{0} {1}", [Cause.Label(), AdmissionTo]),
        _ => Cause.Label(),
    };

    public override Phrase Title => Cause.Label();

    public override Phrase? Explanation => Quantity is null ? null : new("{0:0.##} × {1:C}", [Quantity, UnitPrice]);

    /// <param name="details">Checked ones.</param>
    public static Charge Typed(Guid memberId, ChargeDetails details, string? rowKey = null)
    {
        var charge = new Charge { Id = Ids.Next(), Kind = ItemKind.Charge, MemberId = memberId, RowKey = rowKey };
        charge.Rewrite(details);
        return charge;
    }

    public static Charge From(CausedCharge caused, AdmissionCause? admission = null)
    {
        var charge = new Charge
        {
            Id = caused.Id,
            Kind = ItemKind.Charge,
            MemberId = caused.MemberId,
            Cause = caused.Cause,
            DueOn = caused.DueOn,
            AdmissionOfFeeId = admission?.FeeId,
            AdmissionTypeId = admission?.TypeId,
            AdmissionTo = admission?.NameOfFurtherFee,
        };
        charge.SetAmount(caused.Amount);
        return charge;
    }

    /// <param name="details">Checked ones.</param>
    public void Rewrite(ChargeDetails details)
    {
        Text = details.Text;
        Quantity = details.Quantity;
        UnitPrice = details.UnitPrice;
        DueOn = details.DueOn;
        SetAmount(details.Amount!.Value);
        Touch();
    }

    public void PassAdmissionTo(Guid? feeId) => AdmissionOfFeeId = feeId;

    protected override void SetAmountByHand(decimal amount) => Rewrite(Details with { Amount = amount, Quantity = null, UnitPrice = null });
}
