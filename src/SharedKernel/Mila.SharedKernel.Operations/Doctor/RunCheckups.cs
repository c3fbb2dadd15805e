using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.SharedKernel.Operations.Doctor;

internal sealed record RunCheckups : IQuery<List<Finding>>
{
    public Permission Permission => SettingsPermissions.Manage;
}

internal sealed class RunCheckupsHandler(IEnumerable<ICheckup> checkups) : IHandler<RunCheckups, List<Finding>>
{
    public async Task<Result<List<Finding>>> Handle(RunCheckups request, CancellationToken cancellationToken)
    {
        List<Finding> findings = [];
        foreach (var checkup in checkups)
        {
            findings.AddRange(await checkup.ExamineAsync(cancellationToken));
        }

        return findings;
    }
}
