namespace Mila.SharedKernel.Infrastructure.Commands;

/// <summary>
/// The standard streams: results go to <paramref name="Output"/>; progress, warnings and errors to <paramref name="Messages"/>.
/// </summary>
/// <param name="IsInteractive">Whether a person watches <paramref name="Messages"/>, so that a line may be redrawn.</param>
public sealed record Terminal(TextReader Input, Stream Output, TextWriter Messages, bool IsInteractive = false);
