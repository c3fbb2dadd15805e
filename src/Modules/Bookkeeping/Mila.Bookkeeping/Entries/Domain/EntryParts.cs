using MediatR;

namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>A part as a person states it.</summary>
/// <param name="Id">Of the part that it was, so that one with a donation receipt can stay as it is.</param>
internal sealed record StatedPart(decimal Amount, Filing Filing, Guid? Id = null);

/// <summary>Keeps an entry's parts adding up to its amount.</summary>
internal sealed class EntryParts(Guid entryId, List<Part> parts)
{
    public const int MaxByHand = 50;

    public static Error TooMany { get; } =
        Error.Invalid(null, "too_many_parts", Phrase.Of("An entry can have up to {0} parts, each with an amount.", MaxByHand));

    public List<Part> ByHand => [.. parts.Where(part => part.Origin == PartOrigin.Hand).OrderBy(part => part.Id)];

    public List<Part> Automatic => parts.FindAll(part => part.Origin == PartOrigin.Automatic);

    /// <summary>What is not a person's to split.</summary>
    public decimal Fixed => parts.Where(part => part.Origin != PartOrigin.Hand).Sum(part => part.Amount);

    public static Error? FaultOfSum(decimal whole, IReadOnlyList<StatedPart> stated)
    {
        var (sum, sign) = (stated.Sum(part => part.Amount), whole < 0 ? -1 : 1);
        return sum == whole ? null : Error.Invalid(null, "other_sum", Phrase.Of(
            "The parts come to {0:C}, but {1:C} is to be split. The difference is {2:C}.",
            sum * sign,
            whole * sign,
            Math.Abs(whole - sum)));
    }

    public void Add(Part part)
    {
        part.PutInto(entryId);
        parts.Add(part);
    }

    /// <param name="whole">What the stated parts must come to.</param>
    /// <param name="side">Whether all are expenses. Null lets each one's sign decide.</param>
    public Result<Unit> Split(decimal whole, IReadOnlyList<StatedPart> stated, bool? side)
    {
        if (stated.Count > MaxByHand)
        {
            return TooMany;
        }

        if (FaultOfSum(whole, stated) is { } fault)
        {
            return fault;
        }

        var wanted = stated.Where(part => part.Amount != 0).ToList();
        foreach (var old in ByHand)
        {
            var same = wanted.Find(part => part.Amount == old.Amount && (part.Id == old.Id || part.Id is null));
            if (old.DonationReceiptId is not null && (same?.Filing.CategoryId, same?.Filing.PersonId) != (old.CategoryId, old.PersonId))
            {
                return Part.Receipted;
            }

            if (same is null)
            {
                parts.Remove(old);
            }
            else
            {
                old.Filed(same.Filing);
                wanted.RemoveAt(wanted.FindIndex(part => ReferenceEquals(part, same)));
            }
        }

        wanted.ForEach(part => Add(Part.ByHand(part.Amount, part.Filing, side ?? part.Amount < 0)));
        return Result.Done;
    }

    /// <summary>If there is only one by hand, it follows the amount.</summary>
    public List<StatedPart> AsTheyAre(decimal whole) => ByHand is [var only]
        ? [new(whole, only.Filing, only.Id)]
        : ByHand.ConvertAll(part => new StatedPart(part.Amount, part.Filing, part.Id));

    /// <summary>The parts by hand with another category. What a person has said of the department and the donor stays.</summary>
    /// <param name="replaces">Else only those without a category get it.</param>
    public Result<List<StatedPart>> FiledUnder(Filing filing, bool replaces)
    {
        if (replaces && ByHand.Count != 1)
        {
            return Error.Conflict("is_split", Phrase.Of("This entry is split, or booked as a fee. Change it on its own page."));
        }

        Filing Over(Filing old) =>
            filing with { Department = old.Department ?? filing.Department, PersonId = old.PersonId ?? filing.PersonId };
        return ByHand.ConvertAll(part =>
            new StatedPart(part.Amount, replaces || part.CategoryId is null ? Over(part.Filing) : part.Filing, part.Id));
    }

    public Result<Unit> NamePerson(Guid partId, Guid? personId)
    {
        if (ByHand.Find(part => part.Id == partId) is not { } named)
        {
            return Entry.Outdated;
        }

        if (named.DonationReceiptId is not null && named.PersonId != personId)
        {
            return Part.Receipted;
        }

        named.Filed(named.Filing with { PersonId = personId });
        return Result.Done;
    }

    /// <summary>Files an automatic part elsewhere, with all that differ from it only in their payer.</summary>
    public Result<Unit> RefileAutomatic(Guid partId, Filing filing)
    {
        if (Automatic.Find(part => part.Id == partId) is not { } chosen)
        {
            return Entry.Outdated;
        }

        var alike = Automatic.FindAll(part => part.Line == chosen.Line);
        if (filing.CategoryId != chosen.CategoryId && (!chosen.MayChangeCategory || filing.CategoryId is null))
        {
            return Error.Invalid("category_id", "booked_as_fee", Phrase.Of(
                "This money is booked as a fee or by the bank. To give it another category, undo that booking first."));
        }

        if (filing.CategoryId != chosen.CategoryId && alike.Exists(part => part.DonationReceiptId is not null))
        {
            return Part.Receipted;
        }

        alike.ForEach(part => part.Filed(filing with { PersonId = part.PersonId }));
        return Result.Done;
    }

    /// <summary>One that is there already keeps how a person has filed it.</summary>
    public Result<Unit> ReplaceAutomatic(IReadOnlyList<Part> wanted)
    {
        // What a donation receipt names stays as it is, even if a merge has moved the money to another fee.
        var receipted = Automatic.Where(part => part.DonationReceiptId is not null).Select(part => part.PersonId).ToHashSet();
        var (presentOf, wantedOf) = (Automatic.ToLookup(part => part.PersonId), wanted.ToLookup(part => part.PersonId));
        if (receipted.Any(payerId => presentOf[payerId].Sum(part => part.Amount) != wantedOf[payerId].Sum(part => part.Amount)))
        {
            return Part.Receipted;
        }

        var missing = wanted.Where(part => !receipted.Contains(part.PersonId)).ToDictionary(part => part.Key);
        foreach (var present in Automatic.Where(part => !receipted.Contains(part.PersonId)))
        {
            present.Resize(missing.Remove(present.Key, out var same) ? same.Amount : 0);
        }

        parts.RemoveAll(part => part.Amount == 0);
        wanted.Where(part => missing.ContainsKey(part.Key)).ToList().ForEach(Add);
        return Result.Done;
    }

    /// <summary>
    /// Lets the parts by hand come to <paramref name="rest"/>. What has no category gives way first. If that is not enough, all lose
    /// theirs, since nobody can tell which was meant.
    /// </summary>
    /// <returns>Whether categories were lost.</returns>
    public Result<bool> FitByHand(decimal rest, bool? side)
    {
        if (ByHand.Sum(part => part.Amount) == rest)
        {
            return false;
        }

        var filed = ByHand.FindAll(part => part.CategoryId is not null);
        var unfiled = rest - filed.Sum(part => part.Amount);
        var givesWay = filed.Count > 0 && unfiled != 0 && Math.Sign(unfiled) != Math.Sign(rest);
        if (givesWay && filed.Exists(part => part.DonationReceiptId is not null))
        {
            return Part.Receipted;
        }

        parts.RemoveAll(part => part.Origin == PartOrigin.Hand && (givesWay || part.CategoryId is null));
        var left = givesWay ? rest : unfiled;
        if (left != 0)
        {
            Add(Part.ByHand(left, Filing.None, side ?? left < 0));
        }

        return givesWay;
    }

    /// <summary>Makes a part by hand of what a payer has paid beyond their fees.</summary>
    public Result<Unit> TurnIntoGift(Guid payerId, decimal amount, Category gifts)
    {
        if (Automatic.Find(part => part.Key == (StandardCategory.Fees, payerId, null)) is not { } ahead || ahead.Amount < amount)
        {
            return Error.Conflict("no_surplus", Phrase.Of("This entry holds no such surplus."));
        }

        if (ahead.DonationReceiptId is not null)
        {
            return Part.Receipted;
        }

        ahead.Resize(ahead.Amount - amount);
        parts.RemoveAll(part => part.Amount == 0);
        Add(Part.ByHand(amount, Filing.Under(gifts) with { PersonId = payerId }, isExpense: false));
        return Result.Done;
    }

    // The payers of a debit run would be thousands.
    public List<FiledAmount> Summary() =>
    [
        .. parts.OrderBy(part => part.Id)
            .GroupBy(part => part.MadeAs is null ? part.Filing : part.Filing with { PersonId = null })
            .Select(alike => new FiledAmount(alike.Key, alike.Sum(part => part.Amount))),
    ];
}
