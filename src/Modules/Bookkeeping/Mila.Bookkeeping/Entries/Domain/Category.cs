using MediatR;

namespace Mila.Bookkeeping.Entries.Domain;

internal enum CategoryKind
{
    Income,

    /// <summary>Income that has a donor, and can be receipted.</summary>
    Gift,
    Expense,

    /// <summary>Between the club's own accounts: neither income nor expense.</summary>
    Move,

    /// <summary>An entry that the bank took back, and its reversal. Both are counted, and cancel each other out.</summary>
    Reversal,
}

/// <param name="Name">Null for a standard category that goes by Mila's name for it.</param>
internal sealed record CategoryDetails(string? Name, string? Number, Sphere Sphere, bool IsArchived = false);

internal sealed record CategoryChanged(Category Category, CategoryDetails? Before, CategoryDetails? After) : IDomainEvent;

/// <summary>What money came in or went out for.</summary>
internal sealed class Category : Aggregate
{
    public const int MaxNameLength = 60;

    private Category()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such category."));

    public Guid Id { get; private init; } = Ids.Next();

    /// <summary>Null for one that the club has added.</summary>
    public StandardCategory? Standard { get; private init; }

    public CategoryKind Kind { get; private init; }

    public string? OwnName { get; private set; }

    /// <summary>Its account for the tax adviser.</summary>
    public string Number { get; private set; } = "";

    /// <summary>Only a proposal: the sphere belongs to the entry.</summary>
    public Sphere Sphere { get; private set; }

    /// <summary>It is no longer offered.</summary>
    public bool IsArchived { get; private set; }

    public Phrase Name => OwnName is null ? CategoryTemplate.Of(Standard!.Value).Name : Phrase.Verbatim(OwnName);

    public CategoryDetails Details => new(OwnName, Number, Sphere, IsArchived);

    /// <summary>What the ledgers book belongs here, and nothing is proposed for it.</summary>
    public bool IsOfFees => Standard is StandardCategory.Fees or StandardCategory.AdmissionFees;

    public static Category From(CategoryTemplate template) => new()
    {
        Standard = template.Key,
        Kind = template.Kind,
        Number = template.Number,
        Sphere = template.Sphere,

        // Nobody knows yet whether a donation will get a receipt. The journal gives this category to those that have.
        IsArchived = template.Key == StandardCategory.GiftsWithReceipt,
    };

    public static Result<Category> Create(CategoryKind kind, CategoryDetails details)
    {
        if (kind is not (CategoryKind.Income or CategoryKind.Gift or CategoryKind.Expense))
        {
            return FieldErrors.NotOneOf("kind", kind.WireName(), ["income", "gift", "expense"]);
        }

        var category = new Category { Kind = kind };
        return category.Take(details, before: null).Map(_ => category);
    }

    public Result<Unit> Change(CategoryDetails details) => Take(details, Details);

    public Result<Unit> Delete()
    {
        if (Standard is not null)
        {
            return Error.Conflict("standard_category", Phrase.Of("A category that Mila brings cannot be deleted. Hide it instead."));
        }

        Raise(new CategoryChanged(this, Details, null));
        return Result.Done;
    }

    private Result<Unit> Take(CategoryDetails details, CategoryDetails? before)
    {
        var name = TypedText.Line(details.Name);
        var number = AccountNumber.Check(details.Number);
        Error?[] faults =
        [
            name is null && Standard is null ? FieldErrors.Required("name") : null,
            name?.Length > MaxNameLength ? FieldErrors.TooLong("name", MaxNameLength) : null,
            .. number.Errors,
            Spheres.FaultOf(details.Sphere, "sphere"),
        ];
        if (faults.OfType<Error>().ToList() is [_, ..] errors)
        {
            return errors;
        }

        OwnName = name;
        Number = number.Value;
        Sphere = details.Sphere;
        IsArchived = details.IsArchived;
        if (Details != before)
        {
            Raise(new CategoryChanged(this, before, Details));
        }

        return Result.Done;
    }
}
