namespace Mila.Payments.Statements.Domain;

/// <summary>The surest first.</summary>
internal enum Likeness
{
    /// <summary>The same words in the same format, or the same reference of the bank's.</summary>
    Identical,
    Same,
    Unsure,
    Different,
}

/// <summary>Says whether two entries of one day and amount are one and the same.</summary>
internal static class EntryComparison
{
    public static Likeness Compare(KnownEntry one, KnownEntry other)
    {
        if (one.QuotedId is { } id && other.QuotedId is { } otherId && !OwnId.Agree(id, otherId))
        {
            return Likeness.Different;
        }

        var sumsUp = one.IsItemisedBy(other) || other.IsItemisedBy(one);
        if (one.Format == other.Format && (Differ(one.BankReference, other.BankReference) || Differ(one.Account, other.Account)))
        {
            return Likeness.Different;
        }

        if (one.Format == other.Format && !sumsUp)
        {
            return WithinFormat(one, other);
        }

        // An account number of MT940 does not always lead to the IBAN, so another account is only a doubt.
        var likeness = sumsUp ? SumAndItems(one, other) : AcrossFormats(one, other);
        var isInDoubt = likeness == Likeness.Different
            ? TableReading.AreOfOneTable(one.Format, other.Format)
            : Differ(one.Account, other.Account);
        return isInDoubt ? Likeness.Unsure : likeness;
    }

    private static Likeness WithinFormat(KnownEntry one, KnownEntry other)
    {
        if ((one.Shape, one.IbanHash, one.NameHash, one.PurposeHash) != (other.Shape, other.IbanHash, other.NameHash, other.PurposeHash))
        {
            // A bank may reword an entry in a later export, but some also use one reference for many.
            var mayBeReworded = Agree(one.BankReference, other.BankReference) && !Differ(one.IbanHash, other.IbanHash);
            return mayBeReworded ? Likeness.Unsure : Likeness.Different;
        }

        return one.BankReference == other.BankReference ? Likeness.Identical : Likeness.Same;
    }

    private static Likeness SumAndItems(KnownEntry one, KnownEntry other)
    {
        if (Agree(one.BankReference, other.BankReference))
        {
            return Likeness.Identical;
        }

        var (sum, items) = one.IsItemisedBy(other) ? (one, other) : (other, one);
        var areBatches = sum.Shape == EntryShape.Batch && items.Shape == EntryShape.Itemised;
        if (areBatches || (one.QuotedId is not null && other.QuotedId is not null))
        {
            return Likeness.Same;
        }

        if (one.Format == other.Format)
        {
            return sum.Shape == EntryShape.Batch ? Likeness.Unsure : Likeness.Different;
        }

        return Agree(one.PurposeHash, other.PurposeHash) ? Likeness.Same : Likeness.Unsure;
    }

    // Each format has references of its own, so only their agreement says something.
    private static Likeness AcrossFormats(KnownEntry one, KnownEntry other)
    {
        if (Agree(one.QuotedId, other.QuotedId))
        {
            return Likeness.Identical;
        }

        if (Differ(one.IbanHash, other.IbanHash))
        {
            return Likeness.Different;
        }

        var samePurpose = one.PurposeHash == other.PurposeHash;
        if (Agree(one.BankReference, other.BankReference))
        {
            return samePurpose ? Likeness.Identical : Likeness.Same;
        }

        if (one.NamesNobody && other.NamesNobody)
        {
            var areBatches = one.Shape == EntryShape.Batch && other.Shape == EntryShape.Batch;
            return samePurpose || areBatches || (one.QuotedId is not null && other.QuotedId is not null) ? Likeness.Same : Likeness.Unsure;
        }

        var sameParty = Agree(one.IbanHash, other.IbanHash) || Agree(one.NameHash, other.NameHash);
        if (sameParty)
        {
            return samePurpose ? Likeness.Same : Likeness.Unsure;
        }

        return Differ(one.NameHash, other.NameHash) && !samePurpose ? Likeness.Different : Likeness.Unsure;
    }

    private static bool Agree<T>(T? one, T? other) => one is not null && one.Equals(other);

    private static bool Differ<T>(T? one, T? other) => one is not null && other is not null && !one.Equals(other);
}
