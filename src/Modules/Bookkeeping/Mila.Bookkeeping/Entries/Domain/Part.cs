namespace Mila.Bookkeeping.Entries.Domain;

internal enum PartOrigin
{
    /// <summary>A person gives it a category, or has yet to.</summary>
    Hand,

    /// <summary>It follows what the ledgers or the bank have booked.</summary>
    Automatic,

    /// <summary>It takes back a part of the entry that this one corrects.</summary>
    Reversing,
}

/// <summary>What a part is filed under.</summary>
/// <param name="PersonId">The donor, the payer of a fee, or whoever else it is about: a member or a contact.</param>
internal sealed record Filing(Guid? CategoryId, Sphere? Sphere, GroupName? Department = null, Guid? PersonId = null)
{
    public static Filing None { get; } = new(null, null);

    public static Filing Under(Category category) => new(category.Id, category.Sphere);
}

/// <summary>A share of an entry with one category. An entry's parts add up to its amount.</summary>
internal sealed class Part
{
    private Part()
    {
    }

    public Guid Id { get; private init; } = Ids.Next();

    public Guid EntryId { get; private set; }

    public PartOrigin Origin { get; private init; }

    /// <summary>What it does to the account's balance.</summary>
    public decimal Amount { get; private set; }

    /// <summary>The side of the report that it is on. A correction lessens that side, and does not add to the other.</summary>
    public bool IsExpense { get; private set; }

    public Guid? CategoryId { get; private set; }

    /// <summary>Null without a category.</summary>
    public Sphere? Sphere { get; private set; }

    public Guid? GroupId { get; private set; }

    /// <summary>As it was called then, for when the group is gone.</summary>
    public string? GroupName { get; private set; }

    public Guid? PersonId { get; private set; }

    /// <summary>The category that an automatic part was made with.</summary>
    public StandardCategory? MadeAs { get; private init; }

    public Guid? FeeTypeId { get; private init; }

    public string? FeeTypeName { get; private init; }

    /// <summary>The debit that it collects or returns.</summary>
    public Guid? DebitId { get; private set; }

    /// <summary>The donation receipt that names it. While there is one, it cannot change.</summary>
    public Guid? DonationReceiptId { get; private set; }

    public Filing Filing => new(CategoryId, Sphere, GroupId is { } id ? new(id, GroupName ?? "") : null, PersonId);

    /// <summary>Tells automatic parts apart. The group is left out, since a person may have chosen another.</summary>
    public (StandardCategory? MadeAs, Guid? PersonId, Guid? FeeTypeId) Key => (MadeAs, PersonId, FeeTypeId);

    /// <summary>Automatic parts that differ only in their payer are shown as one line.</summary>
    public (StandardCategory? MadeAs, Guid? FeeTypeId, Filing Filing) Line => (MadeAs, FeeTypeId, Filing with { PersonId = null });

    /// <summary>A charge may be for anything, such as a trip. A fee must stay one, or the books would part from the ledgers.</summary>
    public bool MayChangeCategory => MadeAs is StandardCategory.Levies or StandardCategory.OtherIncome or StandardCategory.BankCharges;

    public static Error Receipted { get; } = Error.Conflict(
        "receipted", Phrase.Of("A donation receipt has been issued for this money. Cancel that receipt first."));

    public static Part ByHand(decimal amount, Filing filing, bool isExpense) =>
        new Part { Origin = PartOrigin.Hand, Amount = amount, IsExpense = isExpense }.Filed(filing);

    public static Part Automatic(StandardCategory madeAs, decimal amount, Filing filing, (Guid? Id, string? Name) feeType = default) =>
        new Part
        {
            Origin = PartOrigin.Automatic,
            MadeAs = madeAs,
            Amount = amount,
            IsExpense = amount < 0,
            FeeTypeId = feeType.Id,
            FeeTypeName = feeType.Name,
        }.Filed(filing);

    /// <summary>A new part that is filed like this one, and on its side of the report.</summary>
    public Part Like(decimal amount, PartOrigin origin) => new Part
    {
        Origin = origin,
        MadeAs = MadeAs,
        Amount = amount,
        IsExpense = IsExpense,
        FeeTypeId = FeeTypeId,
        FeeTypeName = FeeTypeName,
        DebitId = DebitId,
    }.Filed(Filing);

    public Part OfDebit(Guid? debitId)
    {
        DebitId = debitId;
        return this;
    }

    public void PutInto(Guid entryId) => EntryId = entryId;

    public void Resize(decimal amount) => Amount = amount;

    public void NoteDonationReceipt(Guid? receiptId) => DonationReceiptId = receiptId;

    public Part Filed(Filing filing)
    {
        CategoryId = filing.CategoryId;
        Sphere = filing.Sphere;
        GroupId = filing.Department?.Id;
        GroupName = filing.Department?.Name;
        PersonId = filing.PersonId;
        return this;
    }
}
