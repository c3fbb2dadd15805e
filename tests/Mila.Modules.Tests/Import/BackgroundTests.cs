using System.Text;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Contracts;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Application.Wizard;
using Mila.Membership.Import.Domain;

namespace Mila.Modules.Tests.Import;

/// <summary>The run is on a server; the test looks at it from another Mila on the same database.</summary>
public sealed class BackgroundTests : ImportTest
{
    private const string List = "E-Mail;Wer\na@example.org;Lange\nbad;Roth";

    [Fact]
    public async Task Another_process_sees_a_runs_progress_and_can_cancel_it()
    {
        Club.Adjust = services => services.AddSingleton<INotificationHandler<EventBatch<MemberCreated>>, HoldsSecondChunk>();
        var id = await UploadAsync("E-Mail\n" + string.Concat(Enumerable.Range(1, 2001).Select(number => $"m{number}@example.org\n")));
        var runner = await BeginAsync(id, new());

        while ((await Club.SendAsync(new GetImport(id))).Import is not { State: ImportState.Running, RowsDone: 2000, RowCount: 2001 })
        {
            await Task.Delay(50);
        }

        Assert.Equal("import_started", (await Club.RefusalAsync(new StartImport(id, new()))).Code);
        await Club.SendAsync(new CancelImport(id));

        // This waits for the register, which the cancelled run has to give up.
        await Club.AddMemberAsync();
        await runner.StopAsync(default);
        Assert.Equal(ImportState.Stopped, (await Club.SendAsync(new GetImport(id))).State);
        Assert.Single(await MembersAsync());
    }

    [Fact]
    public async Task A_run_whose_process_died_shows_as_stopped_and_can_be_started_again()
    {
        var id = await UploadAsync(List);
        var lost = await Club.SendAsync(new StartImport(id, new()));

        Club.Clock.Advance(TimeSpan.FromMinutes(1));

        Assert.Equal(ImportState.Stopped, Assert.Single((await Club.SendAsync(new ListImports(new()))).Items).State);
        await Club.SendAsync(new StartImport(id, new()));
        var late = new ImportMembers(new MemoryStream(Encoding.UTF8.GetBytes(List)), "", SkipInvalid, lost);
        Assert.Equal(MemberImport.Superseded, await Club.RefusalAsync(late));
        Assert.Empty(await MembersAsync());
    }

    [Fact]
    public async Task A_persons_mapping_is_remembered_for_columns_of_the_same_name()
    {
        await ImportAsync(List, SkipInvalid with { Columns = new Dictionary<string, string> { ["Wer"] = "last_name" } });

        var same = await Club.SendAsync(new UploadImport("next.csv", Encoding.UTF8.GetBytes(List)));
        var other = await Club.SendAsync(new UploadImport("other.csv", "E-Mail\nc@example.org"u8.ToArray()));

        Assert.Equal("last_name", same.Options.Columns["Wer"]);
        Assert.Empty(other.Options.Columns);
    }

    [Fact]
    public async Task Files_and_quoted_values_go_after_thirty_days_and_the_undo_stays()
    {
        await UploadAsync(List);
        var id = (await ImportAsync(List, SkipInvalid)).Id!.Value;
        await Club.SendAsync(new PurgeImports());
        Assert.Equal([3L], await Club.QueryAsync<long>("SELECT count(*) FROM membership.import_files"));

        Club.Clock.Advance(TimeSpan.FromDays(31));
        await Club.SendAsync(new PurgeImports());

        Assert.Equal([0L], await Club.QueryAsync<long>("SELECT count(*) FROM membership.import_files"));
        Assert.DoesNotContain("bad", Assert.Single(await Club.QueryAsync<string>("SELECT report FROM membership.imports")));
        Assert.Equal(1, (await Club.SendAsync(new UndoImport(id))).Removed);
    }

    private async Task<Guid> UploadAsync(string csv) =>
        (await Club.SendAsync(new UploadImport("list.csv", Encoding.UTF8.GetBytes(csv)))).Id;

    private async Task<ImportRunner> BeginAsync(Guid id, ImportOptions options)
    {
        var runner = (await Club.SharedServerAsync()).Services.GetRequiredService<ImportRunner>();
        (await runner.BeginAsync(Actor.Console, id, options)).ThrowIfFailed();
        return runner;
    }

    private sealed class HoldsSecondChunk : INotificationHandler<EventBatch<MemberCreated>>
    {
        public Task Handle(EventBatch<MemberCreated> notification, CancellationToken cancellationToken) =>
            Task.Delay(notification.Events[0].Data.Email == "m2001@example.org" ? Timeout.Infinite : 0, cancellationToken);
    }
}
