using System.CommandLine;
using System.Text;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.SharedKernel.Infrastructure.Commands;

/// <summary>One run of a command: its arguments, its streams and the way into the pipeline.</summary>
public sealed class ConsoleSession(IServiceProvider services, ParseResult parsed, Terminal terminal, CancellationToken cancellation)
{
    public IServiceProvider Services { get; } = services;

    public Terminal Terminal { get; } = terminal;

    public CancellationToken Cancellation { get; } = cancellation;

    public TextWriter Output { get; } = new StreamWriter(terminal.Output, new UTF8Encoding(false), leaveOpen: true) { AutoFlush = true };

    public int ExitCode { get; set; } = ExitCodes.Done;

    public T Value<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    public T? Value<T>(Option<T> option) => parsed.GetValue(option);

    /// <exception cref="RuleViolationException">The request was refused; the command prints why and exits with 1.</exception>
    public async Task<T> SendAsync<T>(IRequest<Result<T>> request) =>
        (await Services.GetRequiredService<ISender>().Send(request, Cancellation)).Value;

    /// <summary>A result, on standard output.</summary>
    public void Print(Phrase phrase) => Output.WriteLine(Translate(phrase));

    /// <summary>What the last command did, in counts and sums.</summary>
    public void PrintConsequences()
    {
        var lines = Services.GetRequiredService<Consequences>().All.Select(consequence => consequence.Description);
        Print(Phrase.Join("\n", lines.DefaultIfEmpty(Phrase.Of("There was nothing to do."))));
    }

    /// <summary>Progress, a warning or an error, on standard error.</summary>
    public void Tell(Phrase phrase) => Terminal.Messages.WriteLine(Translate(phrase));

    // Messages quote users' files, whose control characters must not steer the terminal.
    private string Translate(Phrase phrase) => TypedText.Lines(Services.GetRequiredService<Translator>()[phrase]) ?? "";
}
