using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.SharedKernel.Operations.Doctor;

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
