using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Import;

public sealed class MemoryTests : ImportTest
{
    [Fact]
    public async Task A_list_for_which_memory_runs_out_is_refused_as_too_large()
    {
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(Actor.Console);
        var import = new ImportMembers(new ExhaustingStream(), "list.csv", new());

        var outcome = (await scope.ServiceProvider.GetRequiredService<MemberImporter>().RunAsync(import, default)).Value;

        Assert.True(outcome is { IsTooLarge: true, Report.IsRefused: true });
        Assert.StartsWith("This list needs more memory", Assert.Single(outcome.Report.Errors.First).Message);
    }

    [Fact]
    public void The_refusal_of_the_file_is_listed_after_any_number_of_faulty_rows()
    {
        var log = new RemarkLog();
        for (var line = 2; line < 11_000; line++)
        {
            log.Add(Severity.Error, "row", new(line, null, "Faulty"), isByColumn: false);
        }

        log.Add(Severity.Error, "file", new(null, null, "Refused"), isByColumn: false);

        Assert.Equal((10_000, "Refused"), (log.Errors.First.Count, log.Errors.First[^1].Message));
    }

    private sealed class ExhaustingStream : MemoryStream
    {
        public override long Length => throw new InsufficientMemoryException();
    }
}
