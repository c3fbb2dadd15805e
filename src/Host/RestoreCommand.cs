using System.CommandLine;
using Mila.SharedKernel.Infrastructure;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Operations.Backups;

namespace Mila.Host;

/// <summary>Unlike other commands it does not start Mila first: the database it replaces may be one that Mila refuses.</summary>
internal static class RestoreCommand
{
    public static void AddTo(RootCommand root, Installation installation, Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A backup of this or an earlier release" };
        var replace = new Option<bool>("--replace") { Description = "Delete the members and all else that is here" };
        var passphraseFile = new Option<FileInfo>("--passphrase-file")
        {
            Description = $"Holds the passphrase of an encrypted backup, instead of {BackupSettings.PassphraseVariable}",
        }.AcceptExistingOnly();
        var restore = new Command("restore", "Put a backup in the place of the club's data") { file, replace, passphraseFile };
        root.Add(restore);
        restore.SetAction(async (parsed, cancellation) =>
        {
            await using var database = await installation.OpenDatabaseAsync(cancellation);
            await using var services = installation.AddTo(new ServiceCollection(), database).BuildServiceProvider(validateScopes: true);
            await using var scope = services.CreateScopeFor(Actor.Console);
            var console = new ConsoleSession(scope.ServiceProvider, parsed, terminal, cancellation);
            var passphrase = parsed.GetValue(passphraseFile) is { } given
                ? (await File.ReadAllTextAsync(given.FullName, cancellation)).TrimEnd('\r', '\n')
                : services.GetRequiredService<IConfiguration>().Secret(BackupSettings.PassphraseVariable);
            var lines = await scope.ServiceProvider.GetRequiredService<Restorer>()
                .RestoreAsync(console.Value(file), passphrase, console.Value(replace), cancellation);
            console.Print(Phrase.Join("\n", lines));
            await services.PrepareKernelAsync(cancellation);
        });
    }
}
