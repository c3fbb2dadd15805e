using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Contracts;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Import;

public abstract class ImportTest : ClubTest
{
    internal static ImportOptions Update { get; } = new() { Update = true };

    internal static ImportOptions SkipInvalid { get; } = new() { SkipInvalid = true };

    internal static ImportOptions CreateFields { get; } = new() { CreateFields = true };

    internal static async Task<ImportOutcome> TryImportAsync(TestClub club, byte[] file, ImportOptions? options = null)
    {
        await using var scope = (await club.ServicesAsync()).CreateScopeFor(Actor.Console);
        var import = new ImportMembers(new MemoryStream(file), "list.csv", options ?? new());
        return (await scope.ServiceProvider.GetRequiredService<MemberImporter>().RunAsync(import, default)).Value;
    }

    internal static async Task<IReadOnlyList<MemberRecord>> RecordsOfAsync(TestClub club) =>
        await club.SendAsync(new GetMembers(await club.QueryAsync<Guid>("SELECT id FROM membership.members ORDER BY id")));

    internal static (int Created, int Updated, int Unchanged, int Rejected) Counts(ImportOutcome outcome) =>
        (outcome.Report.Created, outcome.Report.Updated, outcome.Report.Unchanged, outcome.Report.Rejected);

    internal Task<ImportOutcome> TryImportAsync(string csv, ImportOptions? options = null) =>
        TryImportAsync(Club, Encoding.UTF8.GetBytes(csv), options);

    internal async Task<ImportOutcome> ImportAsync(string csv, ImportOptions? options = null)
    {
        var outcome = await TryImportAsync(csv, options);
        Assert.False(outcome.Report.IsRefused, string.Join('\n', outcome.Report.Errors.First));
        return outcome;
    }

    /// <summary>The one error for which the file must be refused, with nothing stored.</summary>
    internal async Task<Remark> RefusalAsync(string csv, ImportOptions? options = null)
    {
        var before = await RecordsOfAsync(Club);
        var report = (await TryImportAsync(csv, options)).Report;

        Assert.Equal((true, 0, 0), (report.IsRefused, report.Created, report.Updated));
        Assert.Equal(before.Select(member => member.Version), (await RecordsOfAsync(Club)).Select(member => member.Version));
        return Assert.Single(report.Errors.First);
    }

    /// <summary>In the order in which they were created.</summary>
    internal async Task<List<MemberData>> MembersAsync() => [.. (await RecordsOfAsync(Club)).Select(member => member.Data)];

    internal Task AllowSharedEmailAsync() => Club.SetAsync("members.email_policy", "optional_shared");

    internal Task<List<string>> FieldsAsync() =>
        Club.QueryAsync<string>("SELECT concat_ws(' ', name, type, meaning) FROM membership.custom_fields ORDER BY position");

    internal Task<List<string>> GroupsAsync() => Club.QueryAsync<string>("SELECT name FROM membership.groups ORDER BY position");
}
