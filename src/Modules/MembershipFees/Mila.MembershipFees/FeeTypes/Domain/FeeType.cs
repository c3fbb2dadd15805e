using MediatR;

namespace Mila.MembershipFees.FeeTypes.Domain;

/// <param name="SuccessorAge">From this birthday on, members pay <paramref name="SuccessorId"/> instead.</param>
internal sealed record FeeTypeDefinition(
    string? Name,
    decimal Amount,
    Interval Interval,
    string? Description = null,
    bool Archived = false,
    int? SuccessorAge = null,
    Guid? SuccessorId = null)
{
    public FeeOptions Options { get; init; } = new();
}

internal sealed record FeeTypeDefined(Guid FeeTypeId, FeeTypeDefinition? Before, FeeTypeDefinition? After) : IDomainEvent;

internal sealed class FeeType : Aggregate
{
    public const int MaxNameLength = 100;
    public const int MaxDescriptionLength = 1000;

    private FeeType()
    {
    }

    public Guid Id { get; private init; }

    public string Name { get; private set; } = "";

    public string NameKey { get; private set; } = "";

    public decimal Amount { get; private set; }

    public Interval Interval { get; private set; }

    public string? Description { get; private set; }

    /// <summary>Those who have it keep it; nobody else can get it.</summary>
    public bool Archived { get; private set; }

    public int? SuccessorAge { get; private set; }

    public Guid? SuccessorId { get; private set; }

    public FeeOptions Options { get; private set; } = new();

    public FeeTypeDefinition Definition =>
        new(Name, Amount, Interval, Description, Archived, SuccessorAge, SuccessorId) { Options = Options };

    public static string KeyOf(string? name) => TypedText.Line(name)?.ToLowerInvariant() ?? "";

    public static Result<FeeType> Create(FeeTypeDefinition definition, IReadOnlyList<FeeType> all)
    {
        var type = new FeeType { Id = Ids.Next() };
        return type.Define(null, definition, all).Map(_ => type);
    }

    public Period PeriodHolding(DateOnly day) => Period.Holding(day, Interval, Options.YearStarts);

    public Period YearHolding(DateOnly day) => Period.Holding(day, Interval.Yearly, Options.YearStarts);

    public DateOnly DueDayOf(Period cycle)
    {
        var month = cycle.Start.AddMonths(Math.Min(Options.DueMonth, cycle.Months) - 1);
        return month.AddDays(Math.Min(Options.DueDay, DateTime.DaysInMonth(month.Year, month.Month)) - 1);
    }

    /// <summary>Itself, its successor, and so on.</summary>
    public IEnumerable<FeeType> WithSuccessors(IEnumerable<FeeType> all)
    {
        for (var type = this; type is not null; type = all.FirstOrDefault(next => next.Id == type.SuccessorId))
        {
            yield return type;
        }
    }

    public bool LeadsTo(Guid? typeId, IEnumerable<FeeType> all) => WithSuccessors(all).Any(type => type.Id == typeId);

    public Result<Unit> Change(FeeTypeDefinition definition, IReadOnlyList<FeeType> all, bool isInUse)
    {
        var isFixed = isInUse || IsSuccessorAmong(all);
        if (isFixed && definition.Interval != Interval)
        {
            return FeeTypeErrors.IntervalInUse;
        }

        if (isFixed && definition.Options.YearStarts != Options.YearStarts)
        {
            return FeeTypeErrors.FeeYearInUse;
        }

        return Define(Definition, definition, all);
    }

    public Result<Unit> Delete(IReadOnlyList<FeeType> all, bool isInUse)
    {
        if (isInUse || IsSuccessorAmong(all))
        {
            return FeeTypeErrors.InUse(this);
        }

        Raise(new FeeTypeDefined(Id, Definition, null));
        return Result.Done;
    }

    private bool IsSuccessorAmong(IReadOnlyList<FeeType> all) => all.Any(other => other.SuccessorId == Id);

    private Result<Unit> Define(FeeTypeDefinition? before, FeeTypeDefinition typed, IReadOnlyList<FeeType> all)
    {
        List<Error> errors = [.. FaultsOf(typed, all), .. typed.Options.Faults()];
        if (errors.Count > 0)
        {
            return errors;
        }

        Name = TypedText.Line(typed.Name)!;
        NameKey = KeyOf(Name);
        Amount = Money.Check(typed.Amount).Value;
        Interval = typed.Interval;
        Description = TypedText.Lines(typed.Description);
        Archived = typed.Archived;
        SuccessorAge = typed.SuccessorAge;
        SuccessorId = typed.SuccessorId;
        Options = typed.Options with { AdmissionFee = typed.Options.AdmissionFee > 0 ? typed.Options.AdmissionFee : null };
        Raise(new FeeTypeDefined(Id, before, Definition));
        return Result.Done;
    }

    private IEnumerable<Error> FaultsOf(FeeTypeDefinition typed, IReadOnlyList<FeeType> all)
    {
        if (TypedText.Line(typed.Name) is not { } name)
        {
            yield return FieldErrors.Required("name");
        }
        else if (name.Length > MaxNameLength)
        {
            yield return FieldErrors.TooLong("name", MaxNameLength);
        }
        else if (all.Any(other => other.Id != Id && other.NameKey == KeyOf(name)))
        {
            yield return FieldErrors.NameTaken(name);
        }

        foreach (var error in Money.Check(typed.Amount).Errors)
        {
            yield return error;
        }

        if (typed.Description?.Length > MaxDescriptionLength)
        {
            yield return FieldErrors.TooLong("description", MaxDescriptionLength);
        }

        if (SuccessorFault(typed, all) is { } fault)
        {
            yield return fault;
        }
    }

    private Error? SuccessorFault(FeeTypeDefinition typed, IReadOnlyList<FeeType> all)
    {
        var saysWhen = typed.SuccessorAge is not null || typed.Options.SuccessorAfter is not null;
        if (!saysWhen && typed.SuccessorId is null)
        {
            return null;
        }

        if (!saysWhen || typed.SuccessorAge is < 1 or > 120)
        {
            return Error.Invalid("successor_age", "out_of_range", Phrase.Of("Enter an age from 1 to 120, or a number of fee years."));
        }

        if (all.FirstOrDefault(other => other.Id == typed.SuccessorId) is not { } successor)
        {
            return Error.Invalid("successor_id", "required", Phrase.Of("Choose the fee type that follows."));
        }

        if (successor.Interval != typed.Interval)
        {
            return Error.Invalid("successor_id", "interval_mismatch", Phrase.Of("Both fee types need the same interval."));
        }

        if (successor.Options.YearStarts != typed.Options.YearStarts)
        {
            return Error.Invalid("successor_id", "fee_year_mismatch", Phrase.Of("Both fee types need the same fee year."));
        }

        return successor.LeadsTo(Id, all) ? FeeTypeErrors.SuccessorLoop(successor) : null;
    }
}
