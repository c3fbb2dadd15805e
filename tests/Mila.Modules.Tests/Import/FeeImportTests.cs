using System.Net.Http.Json;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Modules.Tests.Import;

public sealed class FeeImportTests : ImportTest
{
    private const string Header = "E-Mail;Eintritt;Beitragsart;Beitragsbeginn\n";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await AddTypeAsync("Adults", 120);
        await AddTypeAsync("Youth", 60);
    }

    [Fact]
    public async Task A_preview_counts_the_cycles_that_the_import_then_creates()
    {
        const string list = Header + "a@example.org;15.03.2023;adults\nb@example.org;1.1.1990;Youth;1.7.2024\nc@example.org;1.1.2020";

        var preview = await ImportAsync(list, new() { DryRun = true });
        Assert.Equal(
            ["5 new fee cycles, together €480.00.", "Open in the whole club after the import: €480.00."], preview.Report.Consequences);
        Assert.Empty(await CyclesAsync());

        await ImportAsync(list);
        Assert.Equal(["2023 120", "2024 120", "2025 120", "2024 60", "2025 60"], await CyclesAsync());
        Assert.Equal((0, 0, 3, 0), Counts(await ImportAsync(list)));
    }

    [Fact]
    public async Task An_unknown_fee_type_is_an_error_that_names_it()
    {
        var error = await RefusalAsync(Header + "a@example.org;1.1.2025;Family");

        Assert.Equal((2, "Beitragsart"), (error.Line, error.Column));
        Assert.Contains("“Family”", error.Message);
    }

    [Fact]
    public async Task A_person_can_create_an_unknown_fee_type_map_it_or_do_without()
    {
        const string list = Header + "a@example.org;1.4.2025;Family\nb@example.org;1.1.2025;Kids\nc@example.org;1.1.2025;Honorary";
        var youth = (await Club.SendAsync(new ListFeeTypes()))[1];
        (string, string)[] answers =
            [("fee_interval.Family", "quarterly"), ("fee_type.Kids", $"{youth.Id}"), ("fee_type.Honorary", "none")];

        Assert.Contains(
            "“much” is not an amount", (await RefusalAsync(list, Answering([.. answers, ("fee_amount.Family", "much")]))).Message);
        await ImportAsync(list, Answering([.. answers, ("fee_amount.Family", "45,00")]));

        Assert.Equal(["2025 45", "2025 60"], await CyclesAsync());
    }

    [Fact]
    public async Task A_member_of_1975_need_not_owe_fifty_years()
    {
        const string list = Header + "a@example.org;1.5.1975;Adults";

        await ImportAsync(list, Answering([("bill_from_this_year", "true")]));

        Assert.Equal(["2025 120"], await CyclesAsync());
        var asked = (await ImportAsync(Header + "b@example.org;1.5.1975;Adults")).Report.Preview.Asked;
        Assert.DoesNotContain(asked, question => question.Key == "bill_from_this_year");
    }

    [Fact]
    public async Task A_fee_type_of_another_interval_rejects_only_its_row()
    {
        await AddTypeAsync("Monthly", 10, Interval.Monthly);
        await ImportAsync(Header + "a@example.org;1.1.2025;Adults\nb@example.org;1.1.2025;Adults");

        var outcome = await ImportAsync(Header + "a@example.org;;Monthly\nb@example.org;;Youth", Update with { SkipInvalid = true });

        Assert.Equal((0, 1, 0, 1), Counts(outcome));
        Assert.Equal(["2025 120", "2025 60"], await CyclesAsync());
    }

    [Theory]
    [InlineData("1.1.2024;Adults", ";Youth")]
    [InlineData("1.1.2024;Adults", ";;1.1.2022")]
    [InlineData("1.1.2024;Adults", "1.1.2021")]
    [InlineData("1.1.2020;Adults;1.1.2024", ";Youth;1.1.2025")]
    [InlineData("1.1.2024", ";Youth")]
    [InlineData(";Adults", "1.1.2024")]
    public async Task An_undo_gives_a_member_their_fee_and_their_cycles_back(string before, string after)
    {
        var first = await ImportAsync($"{Header}a@example.org;{before}");
        var cycles = await CyclesAsync();
        var second = await ImportAsync($"{Header}a@example.org;{after}", Update);
        Assert.NotEqual(cycles, await CyclesAsync());

        await Club.SendAsync(new UndoImport(second.Id!.Value));

        Assert.Equal(cycles, await CyclesAsync());
        Assert.Equal(1, (await Club.SendAsync(new UndoImport(first.Id!.Value))).Removed);
        Assert.Empty(await CyclesAsync());
    }

    [Fact]
    public async Task An_undo_leaves_alone_whoever_has_paid_but_not_whoever_was_merely_billed()
    {
        var import = await ImportAsync(Header + "a@example.org;1.1.2025;Adults\nb@example.org;1.1.2025;Youth");
        var api = await Club.ApiAsync();
        var cycle = (await Club.QueryAsync<Guid>("SELECT id FROM fees.items WHERE amount = 120"))[0];
        (await api.PatchAsJsonAsync($"cycles/{cycle}", new { status = "paid" })).EnsureSuccessStatusCode();
        Club.SetTime("2026-01-02 12:00");
        await Club.RunAsync("fees", "generate");

        var undone = await Club.SendAsync(new UndoImport(import.Id!.Value));

        Assert.Equal(["a@example.org (1): Edited or paid since the import."], undone.LeftAlone);
        Assert.Equal(["2025 120", "2026 120"], await CyclesAsync());
    }

    [Fact]
    public async Task An_exported_fee_imports_again_unchanged()
    {
        await ImportAsync(Header + "a@example.org;15.03.2023;Adults\nb@example.org;1.1.1990;Youth;1.7.2024\nc@example.org;1.1.2020");
        var cycles = await CyclesAsync();
        var export = await Club.RunAsync("members", "export");

        var again = await TryImportAsync(Club, export.Bytes);
        Assert.Equal((3, 0), (again.Report.Unchanged, again.Report.Warnings.Count));

        await Club.SendAsync(new UndoImport((await Club.SendAsync(new ListImports(new()))).Items[^1].Id));
        Assert.Equal((3, 0, 0, 0), Counts(await TryImportAsync(Club, export.Bytes)));
        Assert.Equal(cycles.Order(), (await CyclesAsync()).Order());
    }

    [Fact]
    public async Task Ten_thousand_members_and_their_cycles_take_a_few_statements_a_chunk()
    {
        var list = "E-Mail;Eintritt;Beitragsart;Gruppe;Trikot\n"
            + string.Concat(
                Enumerable.Range(0, 10_000).Select(number => $"m{number}@example.org;1.1.2024;Adults;Team {number % 3};{number}\n"));

        var statements = await Club.Log.StatementsOfAsync(() => ImportAsync(list, CreateFields));

        Assert.Equal([20_000L], await Club.QueryAsync<long>("SELECT count(*) FROM fees.items"));
        Assert.InRange(statements.Count, 5, 126);
        Assert.Equal([10_000f], await Club.QueryAsync<float>("SELECT reltuples FROM pg_class WHERE oid = 'membership.members'::regclass"));
    }

    private static ImportOptions Answering((string Key, string Value)[] answers) => new() { Answers = answers.ToDictionary() };

    private Task<FeeType> AddTypeAsync(string name, decimal amount, Interval interval = Interval.Yearly) =>
        Club.SendAsync(new SaveFeeType(null, new(name, amount, interval)));

    private Task<List<string>> CyclesAsync() =>
        Club.QueryAsync<string>("SELECT to_char(cycle_start, 'YYYY ') || amount::int FROM fees.items ORDER BY member_id, cycle_start");
}
