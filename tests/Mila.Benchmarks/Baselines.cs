namespace Mila.Benchmarks;

/// <summary>The same work in plain SQL, on the club's own PostgreSQL.</summary>
internal static class Baselines
{
    private const string AllText = "first || ' ' || last || ' ' || email || ' ' || street || ' ' || city";

    public static async Task ImportAsync(Run run, string rows)
    {
        await run.Club.ExecuteAsync($"""
            CREATE TABLE plain (
              number text PRIMARY KEY, first text, last text, email text UNIQUE, street text, zip text, city text, joined date, born date,
              words tsvector GENERATED ALWAYS AS (to_tsvector('simple', {AllText})) STORED);
            CREATE INDEX ON plain USING gin (words);
            CREATE TABLE plain_cycles (
              id uuid PRIMARY KEY DEFAULT gen_random_uuid(), member text REFERENCES plain, year int, amount numeric, UNIQUE (member, year))
            """);
        await run.OnceAsync(Work.ImportBaseline, async () =>
        {
            await using var connection = await run.Club.Sql.OpenConnectionAsync();
            await using (var copy = await connection.BeginTextImportAsync("COPY plain FROM STDIN (FORMAT csv, DELIMITER ';')"))
            {
                await copy.WriteAsync(rows);
            }

            await run.Club.ExecuteAsync(
                "INSERT INTO plain_cycles (member, year, amount) SELECT number, year, 120 FROM plain, generate_series(1, 10) year");
        });
    }

    public static Task SearchAsync(Run run) => run.MedianAsync(Work.SearchBaseline, 3, () =>
        run.Club.ExecuteAsync($"SELECT number FROM plain ORDER BY word_similarity('Schnedier', {AllText}) DESC LIMIT 50"));

    public static Task ExportAsync(Run run) => run.MedianAsync(Work.ExportBaseline, 3, async () =>
    {
        await using var connection = await run.Club.Sql.OpenConnectionAsync();
        using var copy = await connection.BeginTextExportAsync("""
            COPY (
              SELECT member.member_number, first_name, last_name, email, street, house_number, postal_code, city, country,
                member.join_date, member.exit_date, notes, link.group_id, born.text, type.name, fee_start,
                iban, bic, account_holder, reference, signed_on
              FROM membership.members member
              LEFT JOIN membership.group_links link ON link.member_id = member.id
              LEFT JOIN membership.custom_values born ON born.member_id = member.id
              LEFT JOIN fees.fees account ON account.member_id = member.id
              LEFT JOIN fees.fee_types type ON type.id = fee_type_id
              LEFT JOIN payments.mandate_links payer ON payer.member_id = member.id
              LEFT JOIN payments.mandates mandate ON mandate.id = mandate_id
              ORDER BY first_name, last_name, member.id
            ) TO STDOUT (FORMAT csv)
            """);
        await copy.ReadToEndAsync();
    });
}
