namespace Mila.SharedKernel.Infrastructure.Modules;

/// <summary>A module's lines in <c>mila doctor</c>.</summary>
public interface ICheckup : IExtension
{
    Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation);
}

/// <param name="Tone">Success, a warning, or danger, which makes the command fail.</param>
public sealed record Finding(Tone Tone, Phrase Text);
