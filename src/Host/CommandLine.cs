using System.CommandLine;
using System.CommandLine.Parsing;
using Mila.Host.Serving;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Host;

/// <summary>The <c>mila</c> command: gathers the modules' commands, runs one and turns its outcome into an exit code.</summary>
internal sealed class CommandLine(Installation installation, Terminal terminal)
{
    private readonly Translator _translator = new(installation.Composition);

    public async Task<int> RunAsync(string[] arguments, CancellationToken cancellation = default)
    {
        // An argument that starts with @ is a name or a search text here, not a file of further arguments.
        var parsed = Build().Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            return Fail(
                ExitCodes.WrongUsage, [.. parsed.Errors.Select(error => error.Message), $"See: {PathOf(parsed.CommandResult)} --help"]);
        }

        try
        {
            await using var output = new StreamWriter(terminal.Output, leaveOpen: true);
            return await parsed.InvokeAsync(
                new()
                {
                    Output = output,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = TimeSpan.FromMinutes(1),
                },
                cancellation);
        }
        catch (RuleViolationException refusal)
        {
            return Fail(ExitCodes.Refused, refusal.Errors.Select(Describe));
        }
        catch (OperationCanceledException)
        {
            return Fail(ExitCodes.Refused, [_translator["Cancelled."]]);
        }
        catch (Exception exception) when (exception is EnvironmentException or IOException or UnauthorizedAccessException)
        {
            return Fail(ExitCodes.EnvironmentFailed, [exception.Message]);
        }
        catch (Exception exception) when (DatabaseErrors.IsOutage(exception))
        {
            return Fail(ExitCodes.EnvironmentFailed, [DescribeOutage(exception)]);
        }
    }

    public RootCommand Build()
    {
        var root = new RootCommand("Mila: membership software for clubs. Without a command, it serves.");
        ServeCommand.AddTo(root, installation, terminal);
        DemoCommand.AddTo(root, installation, terminal);
        RestoreCommand.AddTo(root, installation, terminal);
        var tree = new CommandTree(root, RunAsConsoleAsync);
        foreach (var commands in installation.Composition.CreateAll<IConsoleCommands>())
        {
            commands.AddTo(tree);
        }

        return root;
    }

    private static string PathOf(CommandResult command) =>
        command.Parent is CommandResult parent ? $"{PathOf(parent)} {command.Command.Name}" : "mila";

    private async Task<int> RunAsConsoleAsync(ParseResult parsed, Func<ConsoleSession, Task> action, CancellationToken cancellation)
    {
        await using var database = await installation.OpenDatabaseAsync(cancellation);
        await using var services = await installation.StartAsync(database, cancellation);
        await using var scope = services.CreateScopeFor(Actor.Console);
        var session = new ConsoleSession(scope.ServiceProvider, parsed, terminal, cancellation);
        await action(session);
        return session.ExitCode;
    }

    private string Describe(Error error) =>
        error.Field is null ? _translator[error.Message] : $"{error.Field}: {_translator[error.Message]}";

    private string DescribeOutage(Exception exception) => DatabaseErrors.IsDiskFull(exception)
        ? _translator[DatabaseErrors.DiskFull.Message]
        : _translator[
            "The database failed: {0}. No change was left half done. Run mila doctor, then repeat the command.",
            exception.GetBaseException().Message.TrimEnd('.')];

    private int Fail(int exitCode, IEnumerable<string> lines)
    {
        terminal.Messages.WriteLine(TypedText.Lines(string.Join('\n', lines)));
        return exitCode;
    }
}
