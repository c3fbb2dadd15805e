namespace Mila.Modules.Tests.Import.Fees;

public sealed class MovingInProperties : MoneyImportTest
{
    private const string Header = "Vorname;Nachname;Eintritt;Familie;Beitragsart;Beitrag;Zahlweise;Zusatzbeitrag;bezahlt bis;Offen\n";

    private static readonly (string Name, int Amount)[] Types = [("Voll", 72), ("Jugend", 36), ("Passiv", 24)];
    private static readonly (string Word, int Months)[] Rhythms = [("", 12), ("halbjährlich", 6), ("vierteljährlich", 3), ("mtl.", 1)];

    [Theory]
    [InlineData(1, "none")]
    [InlineData(2, "last_year")]
    [InlineData(3, "today")]
    public async Task Any_list_leaves_each_payer_what_it_says_and_survives_a_repeat_an_export_and_an_undo(int seed, string counts)
    {
        var random = new Random(seed);
        var rows = Enumerable.Range(0, 60 * Properties.Effort).Select(index => RandomRow(random, index, counts)).ToList();
        var list = Header + string.Concat(rows.Select(row => row.Line));
        var options = Answering(OnPage, $"balance_counts={counts}");
        var expected = rows.GroupBy(row => row.Payer).OrderBy(payer => payer.Key)
            .Select(payer => $"{payer.Key} {payer.Sum(row => row.Owes)}");

        var import = await ImportAsync(list, options);
        Assert.Equal(expected, await PayersOfAsync(Club));
        Assert.Equal((0, 0, rows.Count, 0), Counts(await ImportAsync(list, options)));

        await using var empty = await TestClub.CreateAsync();
        await TryImportAsync(empty, (await Club.RunAsync("members", "export")).Bytes, OnPage);
        Assert.Equal(expected, await PayersOfAsync(empty));

        Assert.Equal(rows.Count, (await UndoAsync(import)).Removed);
        Assert.Empty(await TypesAsync());
        Assert.Equal([0L], await Club.QueryAsync<long>("SELECT (SELECT count(*) FROM fees.items) + count(*) FROM fees.payments"));
    }

    // Today is in June 2025.
    private static (string Line, string Payer, int Owes) RandomRow(Random random, int index, string counts)
    {
        var isInFamily = index % 5 < 3;
        var payer = $"F{(isInFamily ? index - (index % 5) : index):0000}";
        var (type, rhythm) = (Types[random.Next(Types.Length)], Rhythms[random.Next(Rhythms.Length)]);
        var amount = random.Next(6) == 0 ? 12 * random.Next(10) : type.Amount;
        var tennis = random.Next(4) == 0 ? 48 : 0;
        var (joined, paidUntil) = (random.Next(2019, 2026), random.Next(2021, 2027));
        int? balance = random.Next(3) == 0 ? random.Next(-80, 200) : null;

        var yearly = amount + tennis;
        var ofThisYear = paidUntil >= 2025 ? 0 : yearly * Math.Max(6, rhythm.Months) / 12;
        var arrears = yearly * Math.Max(0, 2025 - Math.Max(joined, paidUntil + 1));
        var owes = (balance is null or 0 ? "none" : counts) switch
        {
            "today" => balance!.Value,
            "last_year" => balance!.Value + ofThisYear,
            _ => (balance ?? 0) + arrears + ofThisYear,
        };
        object?[] cells =
        [
            $"M{index:0000}", payer, joined, isInFamily ? payer : null, type.Name, amount, rhythm.Word,
            tennis > 0 ? "Tennis 48 €" : null, paidUntil, balance,
        ];
        return (string.Join(';', cells) + "\n", payer, owes);
    }

    private static Task<List<string>> PayersOfAsync(TestClub club) => club.QueryAsync<string>(
        """
        SELECT last_name || ' ' || trim_scale(sum(
            (SELECT coalesce(sum(amount - paid_amount), 0) FROM fees.items WHERE member_id = m.id AND status = 'unpaid')
            - (SELECT coalesce(sum(amount), 0) FROM fees.payments WHERE member_id = m.id AND item_id IS NULL)))
        FROM membership.members m GROUP BY last_name ORDER BY last_name
        """);
}
