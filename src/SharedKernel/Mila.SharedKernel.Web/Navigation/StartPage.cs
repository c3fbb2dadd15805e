namespace Mila.SharedKernel.Web.Navigation;

/// <summary>A step of a new club's way through Mila. The start page lists the steps until all are done.</summary>
public interface IFirstStep : IExtension
{
    Permission Permission { get; }

    /// <returns>Null if this club has no need of it.</returns>
    Task<FirstStep?> DescribeAsync(CancellationToken cancellation);
}

public sealed record FirstStep(int Order, Phrase Title, Phrase Explanation, string Url, bool IsDone)
{
    /// <summary>It gives way to another step of the same order.</summary>
    public bool IsFallback { get; init; }
}

/// <summary>Things that wait for someone. The start page lists those of all modules together.</summary>
public interface IAttentionSource : IExtension
{
    Permission Permission { get; }

    Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation);
}

/// <param name="Count">With none, the line is left out.</param>
/// <param name="Url">The list behind it.</param>
public sealed record Attention(int Count, Phrase Text, string Url, Tone Tone = Tone.Warning);

/// <summary>A card on the start page.</summary>
public interface IStartCard : IExtension
{
    Permission Permission { get; }

    int Order { get; }

    /// <returns>Null if there is nothing to say.</returns>
    Task<Fragment?> LoadAsync(CancellationToken cancellation);
}

/// <summary>A page that takes the start page's place for some users.</summary>
public interface IStartDetour : IExtension
{
    /// <returns>Null leaves the actor on the start page.</returns>
    Task<string?> FindUrlAsync(CancellationToken cancellation);
}
