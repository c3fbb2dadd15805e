using System.CommandLine;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.SharedKernel.Operations.Doctor;

/// <summary>An unreachable database, a wrong secret key or a bad variable ends every command with its own advice, this one too.</summary>
internal sealed class DoctorCommand : IConsoleCommands
{
    public void AddTo(CommandTree tree) => tree.Add(new Command("doctor", "Check this installation"), async console =>
    {
        var findings = await console.SendAsync(new RunCheckups());
        foreach (var finding in findings)
        {
            var mark = finding.Tone switch { Tone.Danger => "FAIL", Tone.Warning => "warn", _ => "ok  " };
            console.Print(Phrase.Join("  ", [Phrase.Verbatim(mark), finding.Text]));
        }

        console.ExitCode = findings.Any(finding => finding.Tone == Tone.Danger) ? ExitCodes.EnvironmentFailed : ExitCodes.Done;
    });
}
