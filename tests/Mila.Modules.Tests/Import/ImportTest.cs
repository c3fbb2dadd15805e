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

    /// <summary>Each as <c>question=answer</c>.</summary>
    internal static ImportOptions Answering(params string[] answers) => new() { Answers = ImportOptions.ParseAnswers(answers).Value };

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

    /// <summary>The lines of the warnings that hold these words.</summary>
    internal static List<int?> LinesWarnedOf(ImportOutcome outcome, string words) =>
        [.. outcome.Report.Warnings.First.Where(warning => warning.Message.Contains(words)).Select(warning => warning.Line)];

    internal Task<ImportOutcome> TryImportAsync(string csv, ImportOptions? options = null) =>
        TryImportAsync(Club, Encoding.UTF8.GetBytes(csv), options);

    internal Task<ImportOutcome> ImportAsync(string csv, ImportOptions? options = null) =>
        ImportAsync(Encoding.UTF8.GetBytes(csv), options);

    internal async Task<ImportOutcome> ImportAsync(byte[] file, ImportOptions? options = null)
    {
        var outcome = await TryImportAsync(Club, file, options);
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

    /// <summary>Each as <c>Müller, Anna|Lindenweg|4|01067|Dresden|1998-01-01..2020-12-31|Chor+Turnen</c>, without what is empty.</summary>
    internal async Task<List<string>> DescribeAsync()
    {
        var ids = await Club.QueryAsync<Guid>("SELECT id FROM membership.groups ORDER BY position");
        var groups = ids.Zip(await GroupsAsync()).ToDictionary();
        return (await MembersAsync()).ConvertAll(member => string.Join('|', new[]
        {
            $"{member.LastName}, {member.FirstName}", member.Street, member.HouseNumber, member.PostalCode, member.City,
            (member.JoinDate ?? member.ExitDate) is null ? null : $"{member.JoinDate:O}..{member.ExitDate:O}",
            string.Join('+', member.GroupIds.Select(id => groups[id]).Order()),
        }.Where(part => !string.IsNullOrEmpty(part))));
    }

    internal Task AllowSharedEmailAsync() => Club.SetAsync("members.email_policy", "optional_shared");

    internal Task<List<string>> FieldsAsync() =>
        Club.QueryAsync<string>("SELECT concat_ws(' ', name, type, meaning) FROM membership.custom_fields ORDER BY position");

    internal Task<List<string>> GroupsAsync() => Club.QueryAsync<string>("SELECT name FROM membership.groups ORDER BY position");
}
