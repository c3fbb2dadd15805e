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

    public List<Part> ByHand => parts.FindAll(part => part.Origin == PartOrigin.Hand);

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

    /// <summary>One that is there already keeps how a person has filed it.</summary>
    public Result<Unit> ReplaceAutomatic(IReadOnlyList<Part> wanted)
    {
        var byKey = wanted.ToDictionary(part => part.Key);
        foreach (var old in Automatic)
        {
            byKey.Remove(old.Key, out var same);
            if (old.DonationReceiptId is not null && same?.Amount != old.Amount)
            {
                return Part.Receipted;
            }

            if (same is null)
            {
                parts.Remove(old);
            }
            else
            {
                old.Resize(same.Amount);
            }
        }

        wanted.Where(part => byKey.ContainsKey(part.Key)).ToList().ForEach(Add);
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

    /// <summary>Takes an amount off an automatic part, and makes it a part by hand.</summary>
    public Result<Unit> Carve(Part from, decimal amount, Filing filing)
    {
        if (from.DonationReceiptId is not null)
        {
            return Part.Receipted;
        }

        from.Resize(from.Amount - amount);
        parts.RemoveAll(part => part.Amount == 0);
        Add(Part.ByHand(amount, filing, isExpense: false));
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
