using System.Text.Json.Serialization;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Json;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>What a form or a program says of an entry. What is left out of a change stays as it is.</summary>
internal sealed record EntryInput
{
    /// <summary>For a new entry, by default today.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>Negative for money that goes out.</summary>
    [JsonConverter(typeof(SignedMoneyConverter))]
    public decimal? Amount { get; init; }

    public Guid? AccountId { get; init; }

    public Optional<string?> Party { get; init; }

    public Optional<string?> Text { get; init; }

    /// <summary>The year that it counts for, around the turn of the year.</summary>
    public int? Year { get; init; }

    public Optional<Guid?> CategoryId { get; init; }

    /// <summary>1 to 4. By default the category's.</summary>
    public int? Sphere { get; init; }

    public Optional<Guid?> GroupId { get; init; }

    public Optional<Guid?> PersonId { get; init; }

    /// <summary>In place of the four before: the parts of a split, without those that Mila books by itself.</summary>
    public IReadOnlyList<PartInput>? Parts { get; init; }

    internal bool Files => CategoryId.IsGiven || Sphere is not null || GroupId.IsGiven || PersonId.IsGiven;

    /// <summary>The part as it is filed today, with what is said here. Another category brings its own sphere.</summary>
    internal PartInput Over(Filing filing, decimal amount, Guid? partId = null)
    {
        var categoryId = CategoryId.Or(filing.CategoryId);
        var sphere = Sphere ?? (categoryId == filing.CategoryId ? (int?)filing.Sphere : null);
        return new(amount, categoryId, sphere, GroupId.Or(filing.Department?.Id), PersonId.Or(filing.PersonId), partId);
    }
}

internal sealed record PartInput(
    [property: JsonConverter(typeof(SignedMoneyConverter))] decimal Amount,
    Guid? CategoryId = null,
    int? Sphere = null,
    Guid? GroupId = null,
    Guid? PersonId = null,
    Guid? Id = null);
