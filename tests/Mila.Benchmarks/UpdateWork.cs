namespace Mila.Benchmarks;

/// <summary>The first start on a database of release 0.1.0: its backup, the migrations and the repairs.</summary>
internal static class UpdateWork
{
    // Ten yearly cycles a member. All but the last are paid by a debit, and every hundredth member has credit beside the last.
    private const string Fill = """
        INSERT INTO fees.fee_types VALUES (md5('type')::uuid, 'Adults', 'adults', 120, 'yearly', NULL, false, NULL, NULL);
        INSERT INTO membership.members (id, member_number, numeric_number, last_name, email_share, country, join_date, version)
        SELECT lpad(to_hex(number), 32, '0')::uuid, number, number, 'Member ' || number, gen_random_uuid(), 'DE', '2015-01-01', 1
        FROM generate_series(1, SIZE) number;
        INSERT INTO fees.accounts
        SELECT id, member_number, last_name, join_date, NULL, md5('type')::uuid, 'yearly', '{0001-01-02}', ARRAY[md5('type')::uuid],
            join_date, false, NULL, '{}', '2024-12-31', '2025-01-01', CASE WHEN numeric_number % 100 = 0 THEN 30 ELSE 0 END, NULL
        FROM membership.members;
        INSERT INTO fees.cycles
        SELECT lpad(to_hex(year * 1000000 + numeric_number), 32, '0')::uuid, id, md5('type')::uuid, make_date(year, 1, 1),
            make_date(year, 12, 31), 120, CASE WHEN year < 2024 THEN 120 ELSE 0 END, NULL,
            CASE WHEN year < 2024 THEN 'paid' ELSE 'unpaid' END, NULL, year < 2024, NULL
        FROM generate_series(2015, 2024) year, membership.members ORDER BY 1;
        INSERT INTO fees.payments
        SELECT id, member_id, id, id, cycle_start, cycle_end, amount, cycle_start, 'direct_debit', NULL FROM fees.cycles WHERE is_touched;
        INSERT INTO payments.debits
        SELECT id, md5(cycle_start::text)::uuid, member_id, member_id, 'M', id, amount, ARRAY[id], 'collected', id, cycle_start, NULL, 0
        FROM fees.cycles WHERE is_touched;
        INSERT INTO fees.payments
        SELECT member_id, member_id, member_id, NULL, NULL, NULL, credit, '2024-01-01', 'cash', NULL FROM fees.accounts WHERE credit > 0;
        ANALYZE
        """;

    public static async Task MeasureAsync(Run run)
    {
        var club = run.Club;
        await club.StopAsync();
        await club.ExecuteAsync("""
            DROP SCHEMA kernel, scheduler, audit, mail, accounts, access, membership, fees, payments, accounting CASCADE;
            DROP COLLATION public.mila_reading_order
            """);
        await club.ExecuteAsync(await File.ReadAllTextAsync("tests/releases/0.1.0/schema.sql"));
        await club.ExecuteAsync(Fill.Replace("SIZE", $"{run.Size}"));
        await club.SettleAsync();

        await run.OnceAsync(Work.Update, () => club.RunAsync("settings", "list"));
        var outcome = await club.ExecuteAsync(
            "SELECT count(*) || ' items, ' || count(*) FILTER (WHERE paid_amount = 30) || ' repaired' FROM fees.items");
        Run.Expect($"{outcome}", $"{run.Size * 10} items, {run.Size / 100} repaired");
        await club.SettleAsync();
        await run.OnceAsync(Work.Backup, () => club.RunAsync("backup", Path.Combine(club.Folder, "backup.zip")));
        await club.ServeAsync();
    }
}
