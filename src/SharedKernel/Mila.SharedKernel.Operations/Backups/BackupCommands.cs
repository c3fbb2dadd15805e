using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Operations.Backups;

internal sealed class BackupCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var file = new Argument<string>("FILE") { Description = "Where to write it, such as club.zip" };
        tree.Add(new Command("backup", "Write all of the club's data to one file") { file }, async console =>
        {
            var path = Path.GetFullPath(console.Value(file) is { Length: > 0 } given ? given : ".");
            console.Print(Phrase.Of("The backup {0} holds {1:N0} records.", path, await console.SendAsync(new SaveBackup(path))));
            if (BackupSettings.Encrypts(console.Services.GetRequiredService<ISettings>()))
            {
                console.Print(Phrase.Of("It is encrypted with the passphrase for backups."));
            }
        });
    }
}
