using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Statements.Application;

namespace Mila.Modules.Tests.Statements.Generated;

internal enum What
{
    Transfer,
    TwoEqualTransfers,
    ReversedTransfer,
    Gift,
    Grant,
    Rent,
    Refund,
    RefundComesBack,
    Return,
    ReturnWithoutId,
    ReturnBatch,
    ReversedCollection,
}

internal sealed record Step(What What, int Member, int Day, int Amount, Wording Wording);

/// <summary>A club of sixteen with a debit run, and the entries that any sequence of happenings brings.</summary>
internal sealed class GeneratedYear(TestClub club, List<ClubMember> members, Guid run, List<TrueEntry> entries, int seed) : IAsyncDisposable
{
    public const int Size = 16;

    private static readonly DateOnly RunDay = new(2025, 7, 1);

    public TestClub Club => club;

    public List<ClubMember> Members => members;

    public List<TrueEntry> Entries => entries;

    public Truth Truth { get; } = new(entries);

    public Random Random { get; } = new(seed);

    public ExportFormat Format => (ExportFormat)(seed % 3);

    public static Task ForAllAsync(Func<IReadOnlyList<Step>, Task> check) => Properties.ForAllSequencesAsync(
        count: 3,
        random => Enumerable.Range(0, 50).Select(_ => new Step(
            random.Next(2) == 0 ? What.Transfer : random.GetItems(Enum.GetValues<What>(), 1)[0],
            random.Next(Size),
            random.Next(2, 20),
            random.GetItems([20, 60, 100, 120], 1)[0],
            random.GetItems(Enum.GetValues<Wording>(), 1)[0])),
        check);

    public static async Task<GeneratedYear> CreateAsync(IReadOnlyList<Step> steps)
    {
        var club = await TestClub.CreateAsync();
        await club.OpenBankAccountAsync();
        await club.AddFeeTypeAsync();
        var members = await GeneratedClub.CreateAsync(club, Size, withMandate: 50);
        var run = await club.SendAsync(new CreateDebitRun(new(RunDay)));
        var debits = await club.DebitsAsync(run);
        var collection = Happenings.Collection(run, debits, RunDay);
        var left = members.Where(member => member.Mandate is not null).ToList();
        List<TrueEntry> Returns(Step step, int count, bool withId)
        {
            var taken = left.OrderBy(member => (member.Number + step.Member) % 7).Take(left.Count >= count ? count : 0).ToList();
            left.RemoveAll(taken.Contains);
            return taken.ConvertAll(member => Happenings.Return(
                member, debits.Single(debit => debit.PayerId == member.Id), RunDay.AddDays(step.Day), "MS03", withId));
        }

        var entries = steps.SelectMany(step =>
        {
            var (member, day) = (members[step.Member], RunDay.AddDays(step.Day));
            var transfer = Happenings.Transfer(member, day, step.Amount, step.Wording);
            var refund = Happenings.Refund(member, day, step.Amount + 1);
            return step.What switch
            {
                What.Transfer => [transfer],
                What.TwoEqualTransfers => [transfer, transfer],
                What.ReversedTransfer => Happenings.Reversed(transfer),
                What.Gift => [Happenings.Gift(member, day, step.Amount)],
                What.Grant => [Happenings.Grant(day, step.Amount)],
                What.Rent => [Happenings.Rent(day), Happenings.BankFee(day)],
                What.Refund => [refund],
                What.RefundComesBack => [refund, Happenings.ComesBack(refund)],
                What.Return or What.ReturnWithoutId => [.. Returns(step, 1, withId: step.What == What.Return)],
                What.ReturnBatch => Returns(step, 2, withId: true) is [_, _] both ? [Happenings.Batch(both)] : [],
                _ => Happenings.Reversed(collection),
            };
        });
        club.SetTime("2025-08-01 12:00");
        return new(club, members, run, entries.Append(collection).AsBooked(), steps.Sum(step => step.Day));
    }

    public ValueTask DisposeAsync() => club.DisposeAsync();

    /// <summary>Each starts with a whole day, may end at noon, and reaches back into the one before.</summary>
    public List<List<TrueEntry>> Parts()
    {
        List<List<TrueEntry>> parts = [];
        for (var end = 0; end < entries.Count;)
        {
            var from = entries[end].Day.AddDays(-Random.Next(3));
            end = Math.Min(end + Random.Next(1, 16), entries.Count);
            parts.Add(entries[..end].FindAll(entry => entry.Day >= from));
        }

        return parts;
    }

    public async Task ImportAsync(params byte[][] files)
    {
        foreach (var file in files)
        {
            await club.SendAsync(new ImportStatement(file));
        }
    }

    /// <summary>Without ids, which differ from club to club.</summary>
    public async Task<List<string>> DescribeAsync()
    {
        int NumberOf(Guid id) => members.Single(member => member.Id == id).Number;
        var lines = (await club.LinesAsync()).Select(line =>
            $"{line.BookedOn:O} {line.Amount} {line.Name} {line.State} "
            + string.Join('+', line.MemberIds.Where(_ => !line.IsWaiting).Select(NumberOf).Order()));
        var balances = (await club.BalancesAsync()).Select(each => $"member {NumberOf(each.Key)} owes {each.Value:0}");
        var debits = (await club.DebitsAsync(run)).Select(debit => $"debit of {NumberOf(debit.PayerId)} is {debit.Status}");
        return [.. lines.Concat(balances).Concat(debits).Order(StringComparer.Ordinal)];
    }

    // Part of the fee is paid, a run collects the rest, the part is taken back, and a newer run asks for it.
    public async Task<TrueEntry> AddReturnOfFeeInNewerRunAsync()
    {
        var id = await club.AddPayerAsync("Late Comer", TestBank.OtherIban, "LATE-1");
        var late = new ClubMember(Size + 1, "Late", "Comer", TestBank.OtherIban, "Late Comer", "LATE-1") { Id = id };
        await ImportAsync(BankExport.Write(ExportFormat.Camt, [Happenings.Transfer(late, RunDay.AddDays(-9), 20, Wording.Reference)]));
        var older = await club.SendAsync(new CreateDebitRun(new(RunDay.AddDays(41))));
        await club.SendAsync(new SettleDebitRun(older, RunAction.Collect));
        await club.SendAsync(new ReviewLine((await club.LinesAsync()).Single().Id, LineAction.Undo));
        await club.SendAsync(new CreateDebitRun(new(RunDay.AddDays(50), Name: "Newer")));
        return Happenings.Return(late, (await club.DebitsAsync(older)).Single(), RunDay.AddDays(42), "MS03", withId: true);
    }
}
