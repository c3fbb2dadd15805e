namespace Mila.Modules.Tests.Releases;

/// <summary>
/// Damages the first release's money club as a faulty migration would, updates it, and shows that each loss is reported.
/// The damage is done to that release's tables, so it holds whatever becomes of them.
/// </summary>
public sealed class PlantedLossTests(PlantedLossTests.DamagedClub damaged) : IClassFixture<PlantedLossTests.DamagedClub>
{
    private static readonly (string Sql, string Report)[] FactLosses =
    [
        ("UPDATE membership.members SET city = NULL WHERE member_number = '101'", "- member 101 | data |"),
        ($"DELETE FROM membership.custom_values WHERE {Of("102")}", "- member 102 | data |"),
        ($"DELETE FROM membership.group_links WHERE {Of("103")}", "- member 103 | data |"),
        ("DELETE FROM membership.past_memberships", "- member 117 | exported past_memberships |"),
        ($"UPDATE fees.accounts SET schedule_dates = schedule_dates[1:1], schedule_type_ids = schedule_type_ids[1:1] WHERE {Of("115")}",
            "- member 115 | fee |"),
        ($"DELETE FROM fees.cycles WHERE {Of("120")}", "- member 120 | cycle |"),
        ($"UPDATE fees.cycles SET status = 'unpaid' WHERE {Of("113")}", "- member 113 | cycle |"),
        ($"UPDATE fees.cycles SET notes = NULL WHERE {Of("114")}", "- member 114 | cycle |"),
        ($"DELETE FROM fees.payments WHERE {Of("111")}", "- member 111 | payment |"),
        ($"UPDATE fees.payments SET paid_on = paid_on - 1 WHERE {Of("110")}", "- member 110 | payment |"),
        ($"DELETE FROM fees.payments WHERE cycle_id IS NULL AND {Of("108")}; UPDATE fees.accounts SET credit = 0 WHERE {Of("108")}",
            "- member 108 | balance |"),
        ("UPDATE fees.fee_types SET successor_age = NULL, successor_id = NULL", "- club | fee type |"),
        ($"DELETE FROM payments.mandate_links WHERE {Of("107")}", "- member 107 | mandate |"),
        ("UPDATE payments.mandates SET blocked_by = NULL", "- member 103 | mandate block |"),
        ("UPDATE payments.runs SET collect_on = collect_on + 1 WHERE name = 'Mistaken'", "- run Mistaken | run |"),
        ("UPDATE payments.debits SET charge = 0", "- run Spring | debit |"),
        ("UPDATE payments.debit_files SET content = (SELECT content FROM payments.debit_files ORDER BY run_id LIMIT 1)",
            "- run Summer | debit file |"),
        ("DELETE FROM payments.bank_lines WHERE status = 'unmatched'", "- club | waiting bank line |"),
        ("UPDATE payments.bank_lines SET booked_on = booked_on + 1 WHERE reason = 'batch'", "- club | booked bank line |"),
        ($"DELETE FROM payments.reminders WHERE {Of("119")}", "- member 119 | exported reminders |"),
        ("DELETE FROM audit.entries WHERE english LIKE '%80.00 booked%'", "- member 112 | history |"),
        ("UPDATE accounts.users SET is_disabled = true WHERE email LIKE 'treasurer@%'", "- user treasurer@club.example | account |"),
        ("DELETE FROM access.user_roles WHERE role_id = (SELECT id FROM access.roles WHERE name = 'Kassenwart')",
            "- user treasurer@club.example | role |"),
        ("UPDATE access.roles SET permission_set_name = 'admin' WHERE name = 'Kassenwart'", "- club | role |"),
        ("UPDATE membership.members SET user_id = NULL", "- user 120@club.example | member |"),
        ("UPDATE membership.imports SET file_name = 'other.csv'", "- club | import |"),
        ("DELETE FROM kernel.settings WHERE key = 'club.city'", "- club | setting |"),
    ];

    private static readonly (string Sql, string Report)[] RowLosses =
    [
        ("UPDATE accounts.api_tokens SET name = 'other'", "accounts.api_tokens: 1 lost, 1 new"),
        ("DELETE FROM membership.import_entries", "membership.import_entries: 3 lost, 0 new"),
        ("INSERT INTO membership.search_words VALUES ('planted')", "membership.search_words: 0 lost, 1 new"),
    ];

    public static TheoryData<string> FactReports => [.. FactLosses.Select(loss => loss.Report).Distinct()];

    public static TheoryData<string> RowReports => [.. RowLosses.Select(loss => loss.Report)];

    [Theory]
    [MemberData(nameof(FactReports))]
    public void A_lost_fact_is_reported(string report) =>
        Assert.Contains(damaged.FactDifferences, difference => difference.StartsWith(report, StringComparison.Ordinal));

    [Theory]
    [MemberData(nameof(RowReports))]
    public void A_changed_row_is_reported(string report) => Assert.Contains(report, damaged.RowDifferences);

    [Fact]
    public void A_dropped_column_is_reported() => Assert.Contains("membership.saved_views.url: gone", damaged.RowDifferences);

    [Fact]
    public void A_new_column_is_no_difference() =>
        Assert.DoesNotContain(damaged.RowDifferences, difference => difference.StartsWith("membership.groups", StringComparison.Ordinal));

    [Fact]
    public void A_member_who_was_spared_is_not_reported() =>
        Assert.DoesNotContain(damaged.FactDifferences, difference => difference.Contains("member 116", StringComparison.Ordinal));

    private static string Of(string number) => $"member_id = (SELECT id FROM membership.members WHERE member_number = '{number}')";

    public sealed class DamagedClub : IAsyncLifetime
    {
        public List<string> RowDifferences { get; private set; } = [];

        public List<string> FactDifferences { get; private set; } = [];

        public async ValueTask InitializeAsync()
        {
            await using var club = await TestClub.CreateAsync(migrated: false);
            var stored = new StoredClub(new("0.1.0"), Release.MoneyClub);
            await stored.LoadAsync(club);
            foreach (var (sql, _) in FactLosses.Concat(RowLosses))
            {
                await club.QueryAsync<int>(sql);
            }

            await club.SharedServerAsync();
            await club.QueryAsync<int>("ALTER TABLE membership.groups ADD later text DEFAULT 'x'");
            await club.QueryAsync<int>("ALTER TABLE membership.saved_views RENAME url TO address");
            RowDifferences = await stored.RowDifferencesAsync(club, wasRestored: false);
            await club.QueryAsync<int>("ALTER TABLE membership.saved_views RENAME address TO url");
            FactDifferences = await stored.FactDifferencesAsync(club);
        }

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
