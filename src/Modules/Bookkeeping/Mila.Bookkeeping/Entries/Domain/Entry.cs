using System.Security.Cryptography;
using System.Text.Json;
using MediatR;
using Mila.SharedKernel.Privacy;

namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>
/// Money that came into one account or left it. It is never deleted, and in a closed year it does not change: a correction is a new
/// entry that names it.
/// </summary>
internal sealed class Entry : Aggregate
{
    private readonly List<Part> _parts = [];

    private Entry()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such entry."));

    public static Error Outdated { get; } =
        Error.Conflict("entry_changed", Phrase.Of("This entry has changed meanwhile. Open it again to see how."));

    public static Error IsMove { get; } =
        Error.Invalid("category_id", "is_move", Phrase.Of("This entry is one side of a move. Cancel the move to change that."));

    public Guid Id { get; private init; } = Ids.Next();

    /// <summary>Runs through all years in the order of recording, and never changes, so that it can be written on a voucher.</summary>
    public int Number { get; private init; }

    public Guid AccountId { get; private set; }

    /// <summary>When it changes the account's balance.</summary>
    public DateOnly Date { get; private set; }

    /// <summary>When it is income or expense: its date, unless it counts for <see cref="TurnOfYear">the year next to it</see>.</summary>
    public DateOnly CountsOn { get; private set; }

    /// <summary>When the money was paid: for a correction, the date of the entry that was first corrected.</summary>
    public DateOnly PaidOn { get; private set; }

    /// <summary>Negative for money that went out.</summary>
    public decimal Amount { get; private set; }

    public EntrySource Source { get; private set; }

    /// <summary>Of the statement's entry or the ledger's payment that it follows. Its adjustments have the same.</summary>
    public Guid? SourceId { get; private set; }

    /// <summary>No statement or payment vouches for its parts by hand, so a correction may state another amount.</summary>
    public bool IsAmountTyped { get; private set; }

    /// <summary>Its statement says which account it is of.</summary>
    public bool IsAccountProven { get; private set; }

    public string? Party { get; private set; }

    /// <summary>The bank's words.</summary>
    public string? Purpose { get; private set; }

    /// <summary>A person's words, which stand in for the bank's.</summary>
    public string? Text { get; private set; }

    public long? PartyKey { get; private set; }

    public long? WordsKey { get; private set; }

    /// <summary>A statement line of it that waits to be assigned.</summary>
    public Guid? WaitingLineId { get; private set; }

    /// <summary>That line points to a member or a debit.</summary>
    public bool MayBeFee { get; private set; }

    public Guid? CorrectsId { get; private init; }

    public int? CorrectsNumber { get; private init; }

    /// <summary>A person has corrected or cancelled it.</summary>
    public int? CorrectedByNumber { get; private set; }

    /// <summary>The other side of a move that was typed.</summary>
    public Guid? MovePartnerId { get; private set; }

    /// <summary>When an auditor ticked it. A change removes the tick.</summary>
    public DateOnly? CheckedOn { get; private set; }

    public IReadOnlyList<Part> Parts => _parts;

    /// <summary>The amount that is for a person to file.</summary>
    public decimal AmountByHand => Amount - Split.Fixed;

    public IReadOnlyList<Part> PartsByHand => Split.ByHand;

    /// <summary>The automatic parts, with those together that differ only in their payer.</summary>
    public IReadOnlyList<List<Part>> AutomaticLines =>
        [.. Split.Automatic.OrderBy(part => part.Id).GroupBy(part => part.Line).Select(alike => alike.ToList())];

    /// <summary>Changes with all that a form shows, so that an old page does not undo what has happened since.</summary>
    public string Stamp => Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(State)))[..16];

    public bool NeedsCategory => CorrectedByNumber is null && Split.ByHand.Exists(part => part.CategoryId is null);

    /// <summary>Whether a person may give it another day and amount.</summary>
    public bool IsTyped => Source == EntrySource.Typed && MovePartnerId is null && CorrectsId is null;

    /// <summary>Whether a person may give it another amount. In a correction that is what the corrected entry should have been.</summary>
    public bool HasOwnAmount => IsAmountTyped && MovePartnerId is null && PartsByHand.Count > 0;

    public EntryDetails Details => new(AccountId, Date, Amount, Party, Text, CountsOn.Year);

    public Resemblance Resemblance => new(Amount < 0, PartyKey, WordsKey);

    public Phrase Words => (Source, Text ?? Purpose, CorrectsNumber) switch
    {
        (_, null, { } number) => Phrase.Of("Correction of no. {0}", $"{number}"),
        (_, var text, { } number) => Phrase.Of("Correction of no. {0}: {1}", $"{number}", text),
        (EntrySource.CashPayment, null, _) => Phrase.Of("Payment in cash"),
        (_, var text, _) => Phrase.Verbatim(text ?? ""),
    };

    public EntryState State => new(Date, CountsOn.Year, AccountId, Amount, Party, Text, Split.Summary());

    private bool HasDonationReceipt => _parts.Exists(part => part.DonationReceiptId is not null);

    private EntryParts Split => new(Id, _parts);

    // What an adjustment leaves to a person lessens or raises the side of the report that the fee was on.
    private bool? Side => Source == EntrySource.Adjustment ? _parts.Find(part => part.Origin == PartOrigin.Automatic)?.IsExpense : null;

    public static Result<Entry> Type(int number, EntryDetails details, IReadOnlyList<StatedPart> parts, BookCalendar calendar)
    {
        var entry = new Entry { Number = number, IsAmountTyped = true };
        var taken = details.Clean()
            .Then(clean => entry.TakeTyped(clean, calendar))
            .Then(_ => entry.Split.Split(entry.Amount, parts, side: null));
        if (taken.Failed)
        {
            return taken.Errors.ToList();
        }

        entry.Tell(EntryStep.Typed, null);
        return entry;
    }

    /// <param name="date">That of the facts, unless their year has been closed while the books were off.</param>
    public static Entry From(int number, EntryFacts facts, Guid accountId, DateOnly date)
    {
        var entry = new Entry { Number = number, Source = facts.Source, SourceId = facts.SourceId, AccountId = accountId };
        entry.DateAs(date, facts.Date);
        entry.Take(facts.Amount, facts.Parts).ThrowIfFailed();
        return entry;
    }

    /// <summary>An adjustment, which takes up what has changed about this entry's booking.</summary>
    public Entry AdjustBy(int number, DateOnly date, decimal amount, IReadOnlyList<Part> parts)
    {
        var adjustment = Correction(number, EntrySource.Adjustment, date);
        adjustment.SourceId = SourceId;
        adjustment.Take(amount, parts).ThrowIfFailed();
        adjustment.Tell(EntryStep.Followed, null);
        return adjustment;
    }

    /// <summary>A new entry that takes back this one's parts by hand, and states others. With none it cancels them.</summary>
    public Result<Entry> CorrectBy(int number, DateOnly date, string? text, IReadOnlyList<StatedPart> parts)
    {
        if (ObjectionToCorrecting() is { } objection)
        {
            return objection;
        }

        if (parts.Select(part => (part.Amount, part.Filing)).SequenceEqual(PartsByHand.Select(part => (part.Amount, part.Filing))))
        {
            return Error.Invalid(null, "nothing_changed", Phrase.Of("This is what the entry says already. Change what is wrong."));
        }

        var correction = Correction(number, EntrySource.Typed, date);
        var amount = IsAmountTyped ? parts.Sum(part => part.Amount) : AmountByHand;
        correction.Amount = amount - AmountByHand;
        correction.Text = text;
        correction.IsAmountTyped = IsAmountTyped;
        PartsByHand.ToList().ForEach(part => correction.Split.Add(part.Like(-part.Amount, PartOrigin.Reversing)));
        var split = correction.Split.Split(amount, parts, side: null);
        if (split.Failed)
        {
            return split.Errors.ToList();
        }

        CorrectedByNumber = number;
        Tell(EntryStep.Corrected, State);
        correction.Tell(EntryStep.Typed, null);
        return correction;
    }

    public bool IsClosed(BookCalendar calendar) => calendar.IsClosed(Math.Min(Date.Year, CountsOn.Year));

    /// <summary>Its own day while its year is open, and after that today.</summary>
    public DateOnly DayOfCorrection(BookCalendar calendar) =>
        IsClosed(calendar) ? Dates.Later(calendar.Today, calendar.FirstOpenDay) : Date;

    /// <summary>Why a person cannot change it, if so.</summary>
    public Error? ObjectionToChange(BookCalendar calendar) =>
        IsClosed(calendar) ? BookCalendar.Closed(Math.Min(Date.Year, CountsOn.Year)) : ObjectionOfCorrection();

    public Error? ObjectionToCorrecting()
    {
        if (PartsByHand.Count == 0)
        {
            return Error.Conflict("nothing_to_correct", Phrase.Of("This entry holds nothing that a person has filed or typed."));
        }

        return PartsByHand.Any(part => part.DonationReceiptId is not null) ? Part.Receipted : ObjectionOfCorrection();
    }

    /// <param name="parts">Null keeps them. If there is only one, it follows the amount.</param>
    public Result<Unit> Change(EntryDetails details, IReadOnlyList<StatedPart>? parts, BookCalendar calendar) =>
        Step(EntryStep.Changed, () => ObjectionToChange(calendar) ?? details.Clean()
            .Then(clean => IsTyped ? TakeTyped(clean, calendar) : TakeWhatIsFree(clean, calendar))
            .Then(_ => TakeParts(parts ?? Split.AsTheyAre(AmountByHand))));

    /// <param name="replaces">Else only what has no category is filed.</param>
    public Result<Unit> File(Filing filing, bool replaces, BookCalendar calendar) =>
        Split.FiledUnder(filing, replaces).Then(parts => Change(Details, parts, calendar));

    public Result<Unit> RefileAutomatic(Guid partId, Filing filing, BookCalendar calendar) =>
        Step(EntryStep.Changed, () => ObjectionToChange(calendar) ?? Split.RefileAutomatic(partId, filing));

    /// <summary>It moves no money, so it is possible in a closed year, when the receipts are made.</summary>
    public Result<Unit> NamePerson(Guid partId, Guid? personId) =>
        Step(EntryStep.Changed, () => ObjectionOfCorrection() ?? Split.NamePerson(partId, personId));

    /// <summary>The caller takes the amount out of the payer's credit.</summary>
    public Result<Unit> TurnIntoGift(Guid payerId, decimal amount, Category gifts, BookCalendar calendar) => Step(EntryStep.Changed, () =>
    {
        // No ledger vouches for that cash any more, so a person may correct or cancel it.
        IsAmountTyped |= Source == EntrySource.CashPayment;
        return ObjectionToChange(calendar) ?? Split.TurnIntoGift(payerId, amount, gifts);
    });

    /// <returns>Whether it has lost categories that a person had given.</returns>
    public Result<bool> Follow(decimal amount, IReadOnlyList<Part> parts) => Step(EntryStep.Followed, () => Take(amount, parts));

    /// <summary>What was typed has turned up on a statement. The bank's day counts, unless a closed year or a receipt holds it.</summary>
    public void BecomeOf(EntryFacts facts, BookCalendar calendar) => Step(EntryStep.Followed, () =>
    {
        Source = facts.Source;
        SourceId = facts.SourceId;
        IsAmountTyped = false;
        if (!IsClosed(calendar) && !calendar.IsClosed(facts.Date.Year))
        {
            var namedYear = CountsOn.Year == Date.Year ? facts.Date.Year : CountsOn.Year;
            DateAs(facts.Date, HasDonationReceipt ? PaidOn : facts.Date);
            CountsOn = TurnOfYear.CountingDay(Date, namedYear) is { Failed: false } day ? day.Value : Date;
        }

        return Result.Done;
    }).ThrowIfFailed();

    /// <summary>These follow the statement even in a closed year, as an erasure must.</summary>
    public void Describe(StatementEntry entry)
    {
        Party = entry.Party;
        Purpose = entry.Purpose;
        PartyKey = Likeness.OfParty(entry.PartyIban, entry.Party);
        WordsKey = Likeness.OfWords(entry.Purpose);
        WaitingLineId = entry.WaitingLineId;
        MayBeFee = entry.MayBeFee;
    }

    /// <summary>An entry that is only theirs loses its words, and one of several people loses their name.</summary>
    public void Erase(Person person)
    {
        var spellings = person.Spellings.ToList();
        if (_parts.TrueForAll(part => part.PersonId is null || part.PersonId == person.Id))
        {
            (Party, Purpose, Text, PartyKey, WordsKey) = (null, null, null, null, null);
            return;
        }

        Party = Person.Blanked(Party, spellings);
        Purpose = Person.Blanked(Purpose, spellings);
        Text = Person.Blanked(Text, spellings);
    }

    public void NameParty(string? party) => Party = party;

    public void ProveAccount(Guid accountId)
    {
        AccountId = accountId;
        IsAccountProven = true;
    }

    public void PairWith(Guid? partnerId) => MovePartnerId = partnerId;

    public void Tick(DateOnly? day)
    {
        if (CheckedOn is null != day is null)
        {
            CheckedOn = day;
            Tell(day is null ? EntryStep.Unchecked : EntryStep.Checked, State);
        }
    }

    private Error? ObjectionOfCorrection() => CorrectedByNumber is { } number
        ? Error.Conflict("corrected", Phrase.Of("Entry no. {0} has corrected this one. Make further changes there.", $"{number}"))
        : null;

    private Entry Correction(int number, EntrySource source, DateOnly date)
    {
        var correction = new Entry { Number = number, Source = source, AccountId = AccountId, CorrectsId = Id, CorrectsNumber = Number };
        correction.DateAs(date, PaidOn);
        correction.CountsOn = date == Date ? CountsOn : date;
        return correction;
    }

    private void DateAs(DateOnly date, DateOnly paidOn)
    {
        Date = date;
        CountsOn = date;
        PaidOn = paidOn;
    }

    private Result<Unit> TakeParts(IReadOnlyList<StatedPart> parts) =>
        MovePartnerId is not null && parts.Any(part => PartsByHand.All(old => old.CategoryId != part.Filing.CategoryId))
            ? IsMove
            : Split.Split(AmountByHand, parts, Side);

    private Result<bool> Take(decimal amount, IReadOnlyList<Part> parts)
    {
        var sideBefore = Side;
        Amount = amount;
        return Split.ReplaceAutomatic(parts).Then(_ => Split.FitByHand(AmountByHand, Side ?? sideBefore));
    }

    private Result<Unit> TakeTyped(EntryDetails details, BookCalendar calendar)
    {
        if (details.FaultsAsTyped(calendar) is [_, ..] faults)
        {
            return faults;
        }

        if (details.Date != Date && HasDonationReceipt)
        {
            return Part.Receipted;
        }

        DateAs(details.Date, details.Date);
        AccountId = details.AccountId;
        Amount = details.Amount;
        Party = details.Party;
        PartyKey = Likeness.OfParty(null, Party);
        WordsKey = Likeness.OfWords(details.Text);
        return TakeTextAndYear(details, calendar);
    }

    private Result<Unit> TakeWhatIsFree(EntryDetails details, BookCalendar calendar)
    {
        var isAccountFree = !IsAccountProven && CorrectsId is null && MovePartnerId is null;
        (string Field, bool IsChanged)[] fixedFields =
        [
            ("date", details.Date != Date),
            ("amount", details.Amount != Amount && !HasOwnAmount),
            ("party", details.Party != Party),
            ("account_id", details.AccountId != AccountId && !isAccountFree),
        ];
        if (fixedFields.FirstOrDefault(each => each.IsChanged).Field is { } changed)
        {
            return Error.Invalid(changed, "not_typed", Phrase.Of(
                "This cannot be changed here: it comes from a statement, a payment, a move or the entry that is corrected."));
        }

        AccountId = details.AccountId;
        Amount = details.Amount;
        return TakeTextAndYear(details, calendar);
    }

    private Result<Unit> TakeTextAndYear(EntryDetails details, BookCalendar calendar)
    {
        var countsOn = TurnOfYear.CountingDay(Date, details.Year ?? Date.Year);
        if (countsOn.Failed)
        {
            return countsOn.Errors[0];
        }

        if (countsOn.Value < calendar.FirstOpenDay)
        {
            return calendar.FaultOf(countsOn.Value, "year")!;
        }

        CountsOn = countsOn.Value;
        Text = details.Text == Purpose ? null : details.Text;
        return Result.Done;
    }

    // After a refusal the entry may be half changed, and is not saved.
    private Result<T> Step<T>(EntryStep step, Func<Result<T>> change)
    {
        var before = State;
        var result = change();
        if (!result.Failed && !State.IsLike(before))
        {
            CheckedOn = null;
            Tell(step, before);
        }

        return result;
    }

    private Result<Unit> Step(EntryStep step, Func<Result<Unit>> change) => Step<Unit>(step, change);

    private void Tell(EntryStep step, EntryState? before) => Raise(new EntryChanged(Id, Number, step, before, State));
}
