namespace Mila.SharedKernel;

/// <summary>A sort of thing that a command can do beyond its own record, such as billing cycles.</summary>
/// <param name="Describe">Words for a count and a sum that are true both before and after the fact.</param>
public sealed record Effect(string Name, Func<int, decimal, Phrase> Describe);

public sealed record Consequence(Effect Effect, int Count, decimal Sum)
{
    public Phrase Description => Effect.Describe(Count, Sum);
}

/// <summary>
/// The tally of what the running command and its event handlers have done. A page asks with it before it lets the command commit,
/// so the question is never an estimate.
/// </summary>
public sealed class Consequences
{
    private readonly OrderedDictionary<Effect, Consequence> _tally = [];

    public IReadOnlyList<Consequence> All => [.. _tally.Values];

    /// <summary>Asked just before the commit; false rolls the command back with <see cref="NotConfirmed"/>.</summary>
    public Func<bool> AreAccepted { get; set; } = () => true;

    public static Error NotConfirmed { get; } = Error.Conflict("not_confirmed", Phrase.Of("This needs a confirmation."));

    public void Add(Effect effect, int count, decimal sum = 0)
    {
        if (count > 0)
        {
            var soFar = _tally.GetValueOrDefault(effect);
            _tally[effect] = new(effect, count + (soFar?.Count ?? 0), sum + (soFar?.Sum ?? 0));
        }
    }

    public void Clear() => _tally.Clear();

    /// <param name="earlier">What <see cref="All"/> was before a step that has been rolled back.</param>
    public void GoBackTo(IReadOnlyList<Consequence> earlier)
    {
        Clear();
        foreach (var consequence in earlier)
        {
            _tally[consequence.Effect] = consequence;
        }
    }
}
