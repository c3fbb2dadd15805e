using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.Modules.Tests.Statements.Generated;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Statements;

/// <summary>
/// A year of 450 members who pay 60.00 each half-year, four in five by direct debit. Each month the treasurer imports a statement that
/// reaches ten days back, and decides rightly on what waits.
/// </summary>
public sealed class ClubYearOfStatementsTests : ClubTest
{
    // Of twenty who pay by transfer. Each keeps their habit.
    private static readonly Wording[] Habits =
    [
        .. Enumerable.Repeat(Wording.Reference, 7), .. Enumerable.Repeat(Wording.MangledReference, 2),
        .. Enumerable.Repeat(Wording.Number, 3), .. Enumerable.Repeat(Wording.Name, 4),
        Wording.Nothing, Wording.WrappedNumber, Wording.BareNumber, Wording.WrongNumber,
    ];

    private readonly Random _random = new(450);
    private readonly List<TrueEntry> _entries = [];
    private readonly List<Debit> _debits = [];
    private List<ClubMember> _members = [];

    [Theory]
    [InlineData("Camt")]
    [InlineData("Mt940")]
    [InlineData("Csv")]
    [InlineData("Camt Mt940 Csv")]
    public async Task No_booking_is_wrong_and_every_balance_is_right(string formats)
    {
        Club.SetTime("2025-01-02 12:00");
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync(amount: 60, interval: Interval.HalfYearly);
        _members = await GeneratedClub.CreateAsync(Club, 450, withMandate: 80);
        var inTurns = formats.Split(' ').Select(Enum.Parse<ExportFormat>).ToList();

        for (var month = new DateOnly(2025, 1, 1); month.Year == 2025; month = month.AddMonths(1))
        {
            await LiveAsync(month);
            await ImportAsync(month, inTurns[month.Month % inTurns.Count]);
            new Truth(_entries).AssertNoWrongBooking(await Club.LinesAsync());
            await ReviewAsync();
        }

        var paid = _entries.Itemised().Where(entry => entry is { MemberId: not null, IsReversal: false, IsReversed: false })
            .Select(entry => (Id: entry.MemberId!.Value, Amount: -entry.Original ?? entry.Amount))
            .Concat(_debits.Select(debit => (Id: debit.PayerId, debit.Amount)))
            .ToLookup(each => each.Id, each => each.Amount);
        var balances = await Club.BalancesAsync();
        Assert.All(_members, member =>
            Assert.Equal((member.Number, 120 - paid[member.Id].Sum()), (member.Number, balances.GetValueOrDefault(member.Id))));

        var lines = (await Club.LinesAsync()).FindAll(line => line.Reason != MatchReason.Repeated);
        Assert.Equal(_entries.Sum(entry => entry.Amount), lines.Sum(line => line.Amount));
        var transfers = lines.FindAll(line => line.ReceiptIds.Length > 0);
        var unaided = transfers.Count(line => line.ReviewedAt is null);
        var collected = lines.Where(line => line is { RunId: not null, ReviewedAt: null }).Sum(line => line.DebitIds.Length);
        var share = (unaided + collected) / (double)(transfers.Count + _debits.Count);
        TestContext.Current.TestOutputHelper!.WriteLine(
            $"{formats}: {share:P2} without a click: {collected} of {_debits.Count} debits, {unaided} of {transfers.Count} transfers.");
        Assert.InRange(share, 0.94, 1);
    }

    private async Task LiveAsync(DateOnly month)
    {
        DateOnly Within(int days) => month.AddDays(_random.Next(2, days));
        ClubMember Anybody() => _members[_random.Next(_members.Count)];

        var refund = Happenings.Refund(Anybody(), Within(25), 35);
        List<TrueEntry> entries =
        [
            Happenings.Rent(month), Happenings.BankFee(month.AddDays(27)), Happenings.Grant(Within(25), 60), refund,
            Happenings.Gift(Anybody(), Within(25), 60), Happenings.Gift(Anybody(), Within(25), 25),
            .. month.Month % 4 == 0 ? [Happenings.ComesBack(refund)] : Array.Empty<TrueEntry>(),
        ];
        if (month.Month is 1 or 7)
        {
            Club.SetTime($"{month.AddDays(1):O} 12:00");
            await Club.SendAsync(new GenerateCycles());
            entries.AddRange(await CollectAsync(month.AddDays(20)));
            foreach (var member in _members.Where(member => member.Mandate is null && _random.Next(20) > 0))
            {
                var transfer = Happenings.Transfer(member, Within(120), 60, Habits[member.Number % Habits.Length]);
                entries.AddRange(_random.Next(30) == 0
                    ? [.. Happenings.Reversed(transfer), transfer with { Day = transfer.Day.AddDays(3) }]
                    : [transfer]);
            }
        }

        _entries.AddRange(entries.AsBooked(_entries.Count + 1));
    }

    // Three debits in a hundred come back, and most of those members then pay by transfer.
    private async Task<List<TrueEntry>> CollectAsync(DateOnly day)
    {
        var run = await Club.SendAsync(new CreateDebitRun(new(day)));
        var debits = await Club.DebitsAsync(run);
        _debits.AddRange(debits);
        var back = _members.Where(member => debits.Exists(debit => debit.PayerId == member.Id) && _random.Next(100) < 3).ToList();
        var returns = back.Select((member, index) => Happenings.Return(
            member,
            debits.Single(debit => debit.PayerId == member.Id),
            day.AddDays(index < 3 ? 3 : _random.Next(2, 50)),
            _random.GetItems(["MS03", "MS03", "MD06", "AC04"], 1)[0],
            withId: index % 2 == 0)).ToList();
        var repaid = back.Zip(returns).Where(_ => _random.Next(4) > 0).Select(each => Happenings.Transfer(
            each.First, each.Second.Day.AddDays(14), each.Second.Original!.Value, Habits[each.First.Number % Habits.Length]));
        return [Happenings.Collection(run, debits, day), Happenings.Batch(returns[..3]), .. returns[3..], .. repaid];
    }

    private async Task ImportAsync(DateOnly month, ExportFormat format)
    {
        var (from, until) = (month.AddDays(-10), month.AddMonths(1));
        Club.SetTime($"{until.AddDays(-1):O} 20:00");
        var exported = _entries.Where(entry => entry.Day >= from && entry.Day < until).OrderBy(entry => entry.Day).ToList();
        var opening = _entries.Where(entry => entry.Day < from).Sum(entry => entry.Amount);

        var report = await Club.SendAsync(new ImportStatement(BankExport.Write(format, exported, opening)));

        Assert.DoesNotContain(report.Warnings, warning => !warning.Contains("now booked"));
        if (format == ExportFormat.Camt)
        {
            await Club.SendAsync(new ImportStatement(BankExport.Details(exported)));
        }
    }

    private async Task ReviewAsync()
    {
        var truth = new Truth(_entries);
        foreach (var line in (await Club.LinesAsync(LineState.Waiting)).InBookingOrder())
        {
            // Of entries that read the same, each is given to a member who has not had it yet.
            var taken = (await Club.LinesAsync(LineState.Booked))
                .Where(other => (other.BookedOn, other.Amount) == (line.BookedOn, line.Amount));
            var entry = truth.Of(line).MinBy(each => taken.Count(other => other.MemberIds.Contains(each.MemberId.GetValueOrDefault())))!;
            Guid[] DebitsOf(IEnumerable<TrueEntry> returns) =>
                [.. returns.Select(each => _debits.FindLast(debit => debit.PayerId == each.MemberId)!.Id)];

            ICommand decision = entry switch
            {
                _ when line.Reason == MatchReason.MayBeKnown => new ReviewLine(line.Id, LineAction.Ignore),
                { Items.Count: > 0 } => new BookLineAsReturn(line.Id, DebitsOf(entry.Items)),
                { ReturnCode: not null } => new BookLineAsReturn(line.Id, DebitsOf([entry])),
                { MemberId: { } member, IsReversal: false } => new ReviewLine(line.Id, LineAction.Book, [member]),
                _ => new ReviewLine(line.Id, LineAction.Ignore),
            };
            await Club.SendAsync(decision);
        }
    }
}
