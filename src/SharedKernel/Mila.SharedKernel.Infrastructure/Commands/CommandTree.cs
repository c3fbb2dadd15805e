using System.CommandLine;

namespace Mila.SharedKernel.Infrastructure.Commands;

/// <summary>The commands that a module brings. The class is found by scanning and needs a constructor without parameters.</summary>
public interface IConsoleCommands
{
    void AddTo(CommandTree tree);
}

/// <summary>The <c>mila</c> command while modules add to it.</summary>
/// <param name="run">Opens the database, runs the action as the console actor and gives the exit code.</param>
public sealed class CommandTree(Command root, Func<ParseResult, Func<ConsoleSession, Task>, CancellationToken, Task<int>> run)
{
    /// <summary>The first word of a command, such as <c>members</c>. Modules may share one.</summary>
    public Command Group(string name, string description)
    {
        var group = root.Subcommands.SingleOrDefault(command => command.Name == name);
        if (group is null)
        {
            root.Add(group = new Command(name, description));
        }

        return group;
    }

    /// <summary>A command of one word.</summary>
    public void Add(Command command, Func<ConsoleSession, Task> action) => root.Add(Handle(command, action));

    public Command Handle(Command command, Func<ConsoleSession, Task> action)
    {
        command.SetAction((parsed, cancellation) => run(parsed, action, cancellation));
        return command;
    }
}

public static class ExitCodes
{
    public const int Done = 0;
    public const int Refused = 1;
    public const int WrongUsage = 2;
    public const int EnvironmentFailed = 3;
}
