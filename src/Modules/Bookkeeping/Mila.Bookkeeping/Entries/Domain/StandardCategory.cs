namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>The categories that every club starts with. A club may rename them, so Mila knows them by this.</summary>
internal enum StandardCategory
{
    Fees,
    AdmissionFees,
    Levies,
    GiftsWithReceipt,
    Gifts,
    Grants,
    EventIncome,
    Advertising,
    Sponsors,
    Sales,
    RentIncome,
    Interest,
    OtherIncome,
    Goods,
    VolunteerAllowance,
    TrainerAllowance,
    EventCosts,
    Rent,
    Utilities,
    Insurance,
    Dues,
    Travel,
    Postage,
    Office,
    BankCharges,
    OtherCosts,
    Move,
    Reversed,
}

internal sealed record CategoryTemplate(StandardCategory Key, string Number, Sphere Sphere, CategoryKind Kind, Phrase Name)
{
    /// <summary>The numbers are those of the chart of accounts SKR42.</summary>
    public static IReadOnlyList<CategoryTemplate> All { get; } =
    [
        new(StandardCategory.Fees, "40000", Sphere.Ideal, CategoryKind.Income, Phrase.Of("Membership fees")),
        new(StandardCategory.AdmissionFees, "40100", Sphere.Ideal, CategoryKind.Income, Phrase.Of("Admission fees")),
        new(StandardCategory.Levies, "40200", Sphere.Ideal, CategoryKind.Income, Phrase.Of("Levies and charges")),
        new(StandardCategory.GiftsWithReceipt, "40450", Sphere.Ideal, CategoryKind.Gift, Phrase.Of("Donations with a receipt")),
        new(StandardCategory.Gifts, "40500", Sphere.Ideal, CategoryKind.Gift, Phrase.Of("Donations")),
        new(StandardCategory.Grants, "48280", Sphere.Ideal, CategoryKind.Income, Phrase.Of("Grants")),
        new(StandardCategory.EventIncome, "42050", Sphere.Purpose, CategoryKind.Income, Phrase.Of("Income from events")),
        new(StandardCategory.Advertising, "42110", Sphere.Business, CategoryKind.Income, Phrase.Of("Advertising")),
        new(StandardCategory.Sponsors, "42130", Sphere.Business, CategoryKind.Income, Phrase.Of("Sponsors")),
        new(StandardCategory.Sales, "42000", Sphere.Business, CategoryKind.Income, Phrase.Of("Sales")),
        new(StandardCategory.RentIncome, "48610", Sphere.Assets, CategoryKind.Income, Phrase.Of("Income from rent")),
        new(StandardCategory.Interest, "71100", Sphere.Assets, CategoryKind.Income, Phrase.Of("Interest")),
        new(StandardCategory.OtherIncome, "48300", Sphere.Ideal, CategoryKind.Income, Phrase.Of("Other income")),
        new(StandardCategory.Goods, "52000", Sphere.Business, CategoryKind.Expense, Phrase.Of("Goods for sale")),
        new(StandardCategory.VolunteerAllowance, "60020", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Volunteers’ allowance")),
        new(StandardCategory.TrainerAllowance, "60040", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Trainers’ allowance")),
        new(StandardCategory.EventCosts, "63040", Sphere.Purpose, CategoryKind.Expense, Phrase.Of("Costs of events")),
        new(StandardCategory.Rent, "63100", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Rent")),
        new(StandardCategory.Utilities, "63250", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Power, water and heating")),
        new(StandardCategory.Insurance, "64000", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Insurance")),
        new(StandardCategory.Dues, "64200", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Dues to associations")),
        new(StandardCategory.Travel, "66500", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Travel")),
        new(StandardCategory.Postage, "68000", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Postage")),
        new(StandardCategory.Office, "68150", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Office supplies")),
        new(StandardCategory.BankCharges, "68550", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Bank charges")),
        new(StandardCategory.OtherCosts, "63000", Sphere.Ideal, CategoryKind.Expense, Phrase.Of("Other costs")),
        new(StandardCategory.Move, "13720", Sphere.Ideal, CategoryKind.Move, Phrase.Of("Move between accounts")),
        new(StandardCategory.Reversed, "13720", Sphere.Ideal, CategoryKind.Reversal, Phrase.Of("Reversed by the bank")),
    ];

    public static CategoryTemplate Of(StandardCategory key) => All.Single(template => template.Key == key);
}
