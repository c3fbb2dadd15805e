using System.Text;
using Mila.Modules.Tests.Statements.Generated;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Statements;

/// <summary>The four rules of statements, on a club of sixteen with a debit run and any sequence of happenings.</summary>
public sealed class StatementProperties
{
    private static readonly DateOnly RunDay = new(2025, 7, 1);

    private enum What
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

    [Fact]
    public Task Every_entry_is_booked_waits_or_is_set_aside_and_what_goes_back_is_never_set_aside() => ForAllAsync(async steps =>
    {
        await using var year = await Year.CreateAsync(steps);

        await year.ImportAsync(BankExport.Write(year.Format, year.Entries));
        year.Club.Clock.Advance(BankLine.DetailsKeptFor - TimeSpan.FromDays(1));
        await year.Club.SendAsync(new ForgetUnassignedDetails());
        var lines = await year.Club.LinesAsync();
        year.Club.Clock.Advance(TimeSpan.FromDays(2));
        await year.Club.SendAsync(new ForgetUnassignedDetails());

        List<BankLine> listed = [];
        foreach (var state in Enum.GetValues<LineState>())
        {
            listed.AddRange(await year.Club.LinesAsync(state));
        }

        Assert.Equal(
            year.Entries.Select(entry => (entry.Day, entry.Amount)).Order(),
            listed.Select(line => (line.BookedOn, line.Amount)).Order());
        Assert.All(listed.Where(line => line.State == LineState.SetAside), line =>
        {
            Assert.DoesNotContain(year.Truth.Of(lines.Single(before => before.Id == line.Id)), entry => entry.GoesBack);
            Assert.Equal((null, null, null), (line.Name, line.Iban, line.Purpose));
        });
    });

    [Fact]
    public Task Only_proof_is_booked_and_a_payment_reference_always_is() => ForAllAsync(async steps =>
    {
        await using var year = await Year.CreateAsync(steps);

        await year.ImportAsync(BankExport.Write(year.Format, year.Entries));

        var lines = await year.Club.LinesAsync();
        year.Truth.AssertNoWrongBooking(lines);
        Assert.All(lines.Where(line => line.Amount > 0 && !line.IsPaired), line =>
        {
            var entry = year.Truth.Of(line)[0];
            var isKnownAccount = year.Members.Exists(member => member.Iban == entry.Iban && member.Mandate is not null);
            if (entry.Wording is Wording.Reference or Wording.MangledReference)
            {
                Assert.Equal(LineStatus.Booked, line.Status);
            }
            else if (entry.Wording is Wording.Name or Wording.Nothing or Wording.BareNumber or Wording.WrongNumber && !isKnownAccount)
            {
                Assert.True(line.IsWaiting, line.Purpose);
            }
        });
    });

    [Fact]
    public Task Any_split_into_overlapping_files_in_any_order_books_the_same() => ForAllAsync(async steps =>
    {
        await using var whole = await Year.CreateAsync(steps);
        await using var split = await Year.CreateAsync(steps);

        await whole.ImportAsync(BankExport.Write(whole.Format, whole.Entries), BankExport.Details(whole.Entries));
        var files = split.Parts().Select(part => BankExport.Write(split.Format, part));
        await split.ImportAsync([.. files.Append(BankExport.Details(split.Entries)).OrderBy(_ => split.Random.Next())]);

        Assert.Equal(await whole.DescribeAsync(), await split.DescribeAsync());
    });

    [Fact]
    public Task An_entry_in_another_format_is_recognised_or_asked_about() => ForAllAsync(async steps =>
    {
        await using var year = await Year.CreateAsync(steps);

        var files = year.Parts().Select(part => BankExport.Write((ExportFormat)year.Random.Next(3), part));
        await year.ImportAsync([.. files.Append(BankExport.Details(year.Entries)).OrderBy(_ => year.Random.Next())]);

        var lines = await year.Club.LinesAsync();
        var entries = year.Entries.Itemised().CountBy(entry => (entry.Day, entry.Amount)).ToList();
        year.Truth.AssertNoWrongBooking(lines);
        Assert.All(entries, alike =>
        {
            var found = lines.FindAll(line => (line.BookedOn, line.Amount) == alike.Key);
            Assert.InRange(alike.Value, found.Count(line => line.Reason != MatchReason.MayBeKnown), found.Count);
        });
    });

    [Fact]
    public Task A_line_that_cannot_be_read_or_booked_changes_nothing_for_the_others() => ForAllAsync(async steps =>
    {
        await using var year = await Year.CreateAsync(steps);
        var refused = await year.AddReturnOfFeeInNewerRunAsync();
        var table = BankExport.Write(ExportFormat.Csv, year.Entries.Append(refused).AsBooked());
        var rows = Encoding.Latin1.GetString(table).Split("\r\n").ToList();
        rows.Insert(year.Random.Next(1, rows.Count), rows[1].Replace(";EUR;", "x;EUR;"));

        var clean = await year.Club.SendAsync(new ImportStatement(BankExport.Write(ExportFormat.Csv, year.Entries), DryRun: true));
        var withBad = await year.Club.SendAsync(new ImportStatement(Encoding.Latin1.GetBytes(string.Join("\r\n", rows)), DryRun: true));

        static string Describe(PreviewLine line) => $"{line.BookedOn:O} {line.Amount} {line.Purpose} {line.Outcome} {line.MemberId}";
        var isRefused = withBad.Lines!.ToLookup(line => line.Iban == refused.Iban);
        Assert.Equal(clean.Lines!.Select(Describe), isRefused[false].Select(Describe));
        Assert.Equal((LineOutcome.Waiting, MatchReason.Refused), (isRefused[true].Single().Outcome, isRefused[true].Single().Reason));
        Assert.Contains(withBad.Warnings, warning => warning.Contains("x” is not an amount"));
        Assert.Contains(withBad.Warnings, warning => warning.Contains("Newer"));
    });

    private static Task ForAllAsync(Func<IReadOnlyList<Step>, Task> check) => Properties.ForAllSequencesAsync(
        count: 3,
        random => Enumerable.Range(0, 50).Select(_ => new Step(
            random.Next(2) == 0 ? What.Transfer : random.GetItems(Enum.GetValues<What>(), 1)[0],
            random.Next(Year.Size),
            random.Next(2, 20),
            random.GetItems([20, 60, 100, 120], 1)[0],
            random.GetItems(Enum.GetValues<Wording>(), 1)[0])),
        check);

    private sealed record Step(What What, int Member, int Day, int Amount, Wording Wording);

    private sealed class Year(TestClub club, List<ClubMember> members, Guid run, List<TrueEntry> entries, int seed) : IAsyncDisposable
    {
        public const int Size = 16;

        public TestClub Club => club;

        public List<ClubMember> Members => members;

        public List<TrueEntry> Entries => entries;

        public Truth Truth { get; } = new(entries);

        public Random Random { get; } = new(seed);

        public ExportFormat Format => (ExportFormat)(seed % 3);

        public static async Task<Year> CreateAsync(IReadOnlyList<Step> steps)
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
}
