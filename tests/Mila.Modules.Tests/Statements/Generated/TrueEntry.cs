namespace Mila.Modules.Tests.Statements.Generated;

/// <summary>An entry as the bank has it, and what it really is.</summary>
/// <param name="Code">The German banks' business code.</param>
internal sealed record TrueEntry(DateOnly Day, decimal Amount, int Code, string Kind)
{
    public string? Name { get; init; }

    public string? Iban { get; init; }

    public string? Purpose { get; init; }

    public string? EndToEndId { get; init; }

    public string? BatchId { get; init; }

    public string? Mandate { get; init; }

    public string? ReturnCode { get; init; }

    public decimal? Original { get; init; }

    public bool IsReversal { get; init; }

    /// <summary>The bank's own, which only camt gives.</summary>
    public int Reference { get; init; }

    /// <summary>The payments of a batch of returns, which only a camt.054 lists.</summary>
    public IReadOnlyList<TrueEntry> Items { get; init; } = [];

    /// <summary>Whose fee it pays or returns.</summary>
    public Guid? MemberId { get; init; }

    /// <summary>The bank takes it back with another entry.</summary>
    public bool IsReversed { get; init; }

    /// <summary>How its sender worded it, if it is a member's transfer.</summary>
    public Wording? Wording { get; init; }

    public bool GoesBack => IsReversal || Code is 109 or 159;
}
