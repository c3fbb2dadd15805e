using MediatR;

namespace Mila.MembershipFees.FeeTypes.Domain;

/// <param name="Amount">For a fee year.</param>
/// <param name="ChildrenUntil">The age from which a child no longer counts, and pays in full.</param>
internal sealed record CeilingDefinition(string? Name, decimal Amount, IReadOnlyList<Guid> FeeTypeIds, int? ChildrenUntil);

internal sealed record CeilingDefined(Guid CeilingId, CeilingDefinition? Before, CeilingDefinition? After) : IDomainEvent;

/// <summary>The most that one household pays in a fee year for some fee types together.</summary>
internal sealed class FamilyCeiling : Aggregate
{
    private FamilyCeiling()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such family ceiling."));

    public Guid Id { get; private init; }

    public string Name { get; private set; } = "";

    public decimal Amount { get; private set; }

    public Guid[] FeeTypeIds { get; private set; } = [];

    public int? ChildrenUntil { get; private set; }

    public CeilingDefinition Definition => new(Name, Amount, FeeTypeIds, ChildrenUntil);

    public static Result<FamilyCeiling> Create(CeilingDefinition typed, IReadOnlyList<FamilyCeiling> all, IReadOnlyList<FeeType> types)
    {
        var ceiling = new FamilyCeiling { Id = Ids.Next() };
        return ceiling.Define(null, typed, all, types).Map(_ => ceiling);
    }

    public bool Covers(Guid feeTypeId) => FeeTypeIds.Contains(feeTypeId);

    public Result<Unit> Change(CeilingDefinition typed, IReadOnlyList<FamilyCeiling> all, IReadOnlyList<FeeType> types) =>
        Define(Definition, typed, all, types);

    public void Delete() => Raise(new CeilingDefined(Id, Definition, null));

    private static Error? FaultOfTypes(IReadOnlyList<Guid> ids, List<FamilyCeiling> others, IReadOnlyList<FeeType> types)
    {
        const string Field = "fee_type_ids";
        if (ids.Except(types.Select(type => type.Id)).ToList() is [var unknown, ..])
        {
            return FeeTypeErrors.Unknown($"{unknown}") with { Field = Field };
        }

        var covered = types.Where(type => ids.Contains(type.Id)).ToList();
        if (covered.Count == 0)
        {
            return Error.Invalid(Field, "required", Phrase.Of("Choose the fee types that the ceiling covers."));
        }

        if (covered.Find(type => type.Options.YearStarts != covered[0].Options.YearStarts) is { } odd)
        {
            return Error.Invalid(Field, "fee_year_mismatch", Phrase.Of(
                "“{0}” and “{1}” have different fee years. Leave one out, or give it a ceiling of its own.", covered[0].Name, odd.Name));
        }

        if (covered.Find(type => others.Exists(other => other.Covers(type.Id))) is { } taken)
        {
            var holder = others.Single(other => other.Covers(taken.Id));
            return Error.Invalid(Field, "type_in_other_ceiling", Phrase.Of(
                "“{0}” is under the ceiling “{1}” already. Take it out there first.", taken.Name, holder.Name));
        }

        return null;
    }

    private Result<Unit> Define(
        CeilingDefinition? before, CeilingDefinition typed, IReadOnlyList<FamilyCeiling> all, IReadOnlyList<FeeType> types)
    {
        List<Error> errors = [.. FaultsOf(typed, [.. all.Where(other => other.Id != Id)], types)];
        if (errors.Count > 0)
        {
            return errors;
        }

        Name = TypedText.Line(typed.Name)!;
        Amount = Money.Check(typed.Amount).Value;
        FeeTypeIds = [.. typed.FeeTypeIds.Distinct()];
        ChildrenUntil = typed.ChildrenUntil;
        Raise(new CeilingDefined(Id, before, Definition));
        return Result.Done;
    }

    private static IEnumerable<Error> FaultsOf(CeilingDefinition typed, List<FamilyCeiling> others, IReadOnlyList<FeeType> types)
    {
        if (TypedText.Line(typed.Name) is not { } name)
        {
            yield return FieldErrors.Required("name");
        }
        else if (name.Length > FeeType.MaxNameLength)
        {
            yield return FieldErrors.TooLong("name", FeeType.MaxNameLength);
        }
        else if (others.Exists(other => FeeType.KeyOf(other.Name) == FeeType.KeyOf(name)))
        {
            yield return FieldErrors.NameTaken(name);
        }

        foreach (var error in Money.Check(typed.Amount).Errors)
        {
            yield return error;
        }

        if (typed.ChildrenUntil is < 1 or > 120)
        {
            yield return Error.Invalid("children_until", "out_of_range", Phrase.Of("Enter an age from 1 to 120."));
        }

        if (FaultOfTypes(typed.FeeTypeIds, others, types) is { } fault)
        {
            yield return fault;
        }
    }
}
