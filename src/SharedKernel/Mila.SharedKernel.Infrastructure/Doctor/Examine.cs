using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.SharedKernel.Infrastructure.Doctor;

/// <summary>A module's lines in <c>mila doctor</c>.</summary>
public interface ICheckup : IExtension
{
    Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation);
}

/// <param name="Tone">Success, a warning, or danger, which makes the command fail.</param>
public sealed record Finding(Tone Tone, Phrase Text);

internal sealed record Examine : IQuery<List<Finding>>
{
    public Permission Permission => SettingsPermissions.Manage;
}

internal sealed class ExamineHandler(IEnumerable<ICheckup> checkups) : IHandler<Examine, List<Finding>>
{
    public async Task<Result<List<Finding>>> Handle(Examine request, CancellationToken cancellationToken)
    {
        List<Finding> findings = [];
        foreach (var checkup in checkups)
        {
            findings.AddRange(await checkup.ExamineAsync(cancellationToken));
        }

        return findings;
    }
}
