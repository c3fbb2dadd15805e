using MediatR;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.FeeTypes.Domain;

/// <param name="SuccessorAge">From this birthday on, members pay <paramref name="SuccessorId"/> instead.</param>
internal sealed record FeeTypeDefinition(
    string? Name,
    decimal Amount,
    Interval Interval,
    string? Description = null,
    bool Archived = false,
    int? SuccessorAge = null,
    Guid? SuccessorId = null);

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

    public FeeTypeDefinition Definition => new(Name, Amount, Interval, Description, Archived, SuccessorAge, SuccessorId);

    public static string KeyOf(string? name) => TypedText.Line(name)?.ToLowerInvariant() ?? "";

    public static Result<FeeType> Create(FeeTypeDefinition definition, IReadOnlyList<FeeType> all)
    {
        var type = new FeeType { Id = Ids.Next() };
        return type.Define(null, definition, all).Map(_ => type);
    }

    public Result<Unit> Change(FeeTypeDefinition definition, IReadOnlyList<FeeType> all, bool isInUse) =>
        definition.Interval != Interval && (isInUse || all.Any(other => other.SuccessorId == Id))
            ? new Error(
                ErrorKind.Conflict,
                "interval_in_use",
                Phrase.Of("The interval cannot change while the fee type is in use. Create a new type and plan the members’ change to it."),
                "interval")
            : Define(Definition, definition, all);

    public Result<Unit> Delete(IReadOnlyList<FeeType> all, bool isInUse)
    {
        if (isInUse || all.Any(other => other.SuccessorId == Id))
        {
            return Error.Conflict("fee_type_in_use", Phrase.Of("“{0}” is in use and cannot be deleted. You can archive it instead.", Name));
        }

        Raise(new FeeTypeDefined(Id, Definition, null));
        return Result.Done;
    }

    private Result<Unit> Define(FeeTypeDefinition? before, FeeTypeDefinition typed, IReadOnlyList<FeeType> all)
    {
        var (name, amount) = (TypedText.Line(typed.Name), Money.Check(typed.Amount));
        Error?[] faults =
        [
            name is null ? FieldErrors.Required("name") : null,
            name?.Length > MaxNameLength ? FieldErrors.TooLong("name", MaxNameLength) : null,
            all.Any(other => other.Id != Id && other.NameKey == KeyOf(name)) ? FieldErrors.NameTaken(name!) : null,
            .. amount.Errors,
            typed.Description?.Length > MaxDescriptionLength ? FieldErrors.TooLong("description", MaxDescriptionLength) : null,
            AgeRuleFault(typed, all),
        ];
        if (faults.OfType<Error>().ToList() is { Count: > 0 } errors)
        {
            return errors;
        }

        (Name, NameKey, Amount, Interval) = (name!, KeyOf(name), amount.Value, typed.Interval);
        (Description, Archived) = (TypedText.Lines(typed.Description), typed.Archived);
        (SuccessorAge, SuccessorId) = (typed.SuccessorAge, typed.SuccessorId);
        Raise(new FeeTypeDefined(Id, before, Definition));
        return Result.Done;
    }

    private Error? AgeRuleFault(FeeTypeDefinition typed, IReadOnlyList<FeeType> all)
    {
        var successor = all.FirstOrDefault(other => other.Id == typed.SuccessorId);
        return typed switch
        {
            { SuccessorAge: null, SuccessorId: null } => null,
            { SuccessorAge: not (>= 1 and <= 120) } => Error.Invalid(
                "successor_age", "out_of_range", Phrase.Of("Enter an age from 1 to 120.")),
            _ when successor is null => Error.Invalid(
                "successor_id", "required", Phrase.Of("Choose the fee type that follows at this age.")),
            _ when successor.Interval != typed.Interval => Error.Invalid(
                "successor_id", "interval_mismatch", Phrase.Of("Both fee types need the same interval.")),
            _ when LeadsHere(successor) => Error.Invalid(
                "successor_id", "successor_loop", Phrase.Of("A fee type cannot follow itself, however indirectly.")),
            _ => null,
        };

        bool LeadsHere(FeeType type) => type.Id == Id || (type.SuccessorId is { } next && LeadsHere(all.Single(other => other.Id == next)));
    }
}
