using MediatR;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.Fees.Application.Cycles;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Refunds.Application;
using Mila.Payments.Reminders.Application;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Ledgers;

/// <summary>A step, and how it ended.</summary>
/// <param name="Subject">The id of the receipt, cycle, type, run, debit or line that it was done to.</param>
internal sealed record StepOutcome(Guid MemberId, Guid? Subject, decimal Amount, IReadOnlyList<Error> Errors);

/// <summary>Takes <see cref="MoneyStep"/>s in a small club, through the requests that pages and the API send.</summary>
internal sealed class Treasurer(TestClub club)
{
    public const int MemberCount = 3;

    private static readonly decimal[] Amounts = [20, 50, 100, 120, 240];
    private int _entries;

    /// <summary>An adult, a youth who comes of age in August 2025, and a child without a mandate.</summary>
    public static IReadOnlyList<string> BirthDates { get; } = ["1980-03-01", "2007-08-01", "2015-01-01"];

    public Guid[] Members { get; } = new Guid[MemberCount];

    public Guid Youth { get; private set; }

    public Guid Adults { get; private set; }

    public Guid Reduced { get; private set; }

    public DateOnly Today => DateOnly.FromDateTime(club.Clock.GetUtcNow().UtcDateTime);

    public DebitChoice NextRun => new(TargetCalendar.OnOrAfter(Today.AddDays(7)));

    public static async Task<Treasurer> SetUpAsync(TestClub club)
    {
        var treasurer = new Treasurer(club);
        await club.OpenBankAccountAsync();
        await club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        treasurer.Adults = await club.AddFeeTypeAsync("Adults", 120, isDefault: false);
        treasurer.Reduced = await club.AddFeeTypeAsync("Reduced", 70, isDefault: false);
        var youth = new FeeTypeInput("Youth", 40, Interval.Yearly) { SuccessorAge = 18, SuccessorId = treasurer.Adults, IsDefault = true };
        treasurer.Youth = (await club.SendAsync(new SaveFeeType(null, youth))).Id;
        for (var member = 0; member < MemberCount; member++)
        {
            await treasurer.AddMemberAsync(member);
        }

        return treasurer;
    }

    public async Task<List<Debit>> DebitsAsync()
    {
        List<Debit> debits = [];
        foreach (var summary in await RunsAsync())
        {
            debits.AddRange((await club.SendAsync(new GetDebitRun(summary.Run.Id, new()))).Debits.Items.Select(named => named.Debit));
        }

        return [.. debits.OrderBy(debit => debit.Id)];
    }

    public async Task<IReadOnlyList<RunSummary>> RunsAsync() => (await club.SendAsync(new ListDebitRuns(new(PageSize: 1000)))).Items;

    public async Task<List<BankLine>> BookedLinesAsync() =>
        [.. (await club.SendAsync(new ListBankLines(LineState.Booked, new(PageSize: 1000)))).Items.Select(shown => shown.Line)];

    /// <returns>Null if there was nothing to do it to.</returns>
    public async Task<StepOutcome?> TakeAsync(MoneyStep step)
    {
        var id = Members[step.Member];
        var amount = step.Pick(Amounts);
        var fee = await club.TryAsync(new GetMemberFee(id));
        if (fee.Failed)
        {
            return null;
        }

        var cycles = fee.Value.Cycles;
        var receipts = fee.Value.Payments.Where(line => !line.IsFromCredit).Select(line => (Guid?)line.ReceiptId).Distinct();
        return step.Action switch
        {
            MoneyAction.Pay => await SendAsync(new RecordPayment(id, new(amount))),
            MoneyAction.Reverse => await ToAsync(step.Pick(receipts), receipt => new ReversePayment(id, receipt)),
            MoneyAction.ReverseDebit => await ReverseAsync(await PickDebitAsync(debit => debit.Status == DebitStatus.Collected)),
            MoneyAction.MarkPaid => await MarkAsync(ItemStatus.Paid, cycles.Where(cycle => cycle.Status != ItemStatus.Paid)),
            MoneyAction.Reopen => await MarkAsync(ItemStatus.Unpaid, cycles.Where(cycle => !cycle.IsOpen)),
            MoneyAction.Suspend => await MarkAsync(ItemStatus.Suspended, cycles.Where(cycle => cycle.IsOpen)),
            MoneyAction.PayOut when fee.Value.Credit > 0 && step.Choice % 2 == 0 =>
                await SendAsync(new CreateRefundRun([new(id, fee.Value.Credit, TestBank.Iban, "A Holder")])),
            MoneyAction.PayOut => await SendAsync(new PayOutCredit(id)),
            MoneyAction.AddCycle => await SendAsync(new AddCycle(id, new(Today.AddYears(1)))),
            MoneyAction.ChangeType => await ToAsync(step.Pick([Youth, Adults, Reduced]), type => new SetMemberFee(id, new(type))),
            MoneyAction.Regenerate => await SendAsync(new RegenerateCycles(id)),
            MoneyAction.Leave => await SendAsync(new UpdateMember(id, new() { ExitDate = new DateOnly(2024 + (step.Choice % 2), 3, 31) })),
            MoneyAction.Stay => await SendAsync(new UpdateMember(id, new() { ExitDate = new(null) })),
            MoneyAction.CreateRun => await SendAsync(new CreateDebitRun(NextRun)),
            MoneyAction.CollectRun => await SettleAsync(DebitStatus.Pending, RunAction.Collect),
            MoneyAction.CancelRun => await SettleAsync(DebitStatus.Pending, RunAction.Cancel),
            MoneyAction.ReopenRun => await SettleAsync(DebitStatus.Collected, RunAction.Reopen),
            MoneyAction.ImportReturn => await ReturnAsync(await PickDebitAsync(debit => debit.CanBeReturned)),
            MoneyAction.ImportTransfer => await SendAsync(Statement(TestBank.Entry(amount, PaymentReference.Of(id), bankRef: NextEntry()))),
            MoneyAction.UndoLine => await ToAsync(step.Pick(await BookedLinesAsync())?.Id, line => new ReviewLine(line, LineAction.Undo)),
            MoneyAction.BookAgain => await ToAsync(
                (await PickDebitAsync(debit => debit.Status == DebitStatus.TakenBack))?.Id, debit => new BookDebitAgain(debit)),
            MoneyAction.Remind => await SendAsync(new SendReminders(1)),
            MoneyAction.Delete => await ReplaceAsync(),
            _ => await NextYearAsync(),
        };

        async Task<StepOutcome> SendAsync<T>(IRequest<Result<T>> request, Guid? subject = null) =>
            new(id, subject, amount, (await club.TryAsync(request)).Errors);

        async Task<StepOutcome?> ToAsync(Guid? subject, Func<Guid, ICommand> command) =>
            subject is null ? null : await SendAsync(command(subject.Value), subject);

        async Task<StepOutcome?> MarkAsync(ItemStatus status, IEnumerable<Cycle> candidates) =>
            step.Pick(candidates) is { } cycle ? await SendAsync(new UpdateCycle(cycle.Id, new(status)), cycle.Id) : null;

        async Task<StepOutcome?> SettleAsync(DebitStatus status, RunAction action) => await ToAsync(
            step.Pick((await RunsAsync()).Where(run => run.CountOf(status) > 0))?.Run.Id, run => new SettleDebitRun(run, action));

        async Task<Debit?> PickDebitAsync(Func<Debit, bool> fits) => step.Pick((await DebitsAsync()).Where(fits));

        Task<StepOutcome?> ReverseAsync(Debit? debit) => ToAsync(debit?.ReceiptId, receipt => new ReversePayment(debit!.PayerId, receipt));

        async Task<StepOutcome?> ReturnAsync(Debit? debit)
        {
            if (debit is null)
            {
                return null;
            }

            var code = step.Choice % 5 == 0 ? "AC04" : "AM04";
            var entry = TestBank.Entry(-debit.Amount - 3, endToEnd: debit.EndToEndId, returned: code, bankRef: NextEntry());
            return await SendAsync(Statement(entry), debit.Id);
        }

        async Task<StepOutcome> ReplaceAsync()
        {
            var outcome = await SendAsync(new DeleteMember(id));
            if (outcome.Errors.Count == 0)
            {
                await AddMemberAsync(step.Member);
            }

            return outcome;
        }

        Task<StepOutcome> NextYearAsync()
        {
            club.SetTime($"{Math.Min(Today.Year + 1, 2027)}-06-15 12:00");
            return SendAsync(new GenerateCycles());
        }
    }

    private static ImportStatement Statement(string entry) => new(TestBank.Camt(entry));

    private string NextEntry() => $"{Interlocked.Increment(ref _entries)}";

    private async Task AddMemberAsync(int index)
    {
        var id = await club.AddMemberAsync($"Member Number{index}", "2024-01-01", more: TestMembers.With(("born", BirthDates[index])));
        if (index < 2)
        {
            await club.SendAsync(new SaveMandate(id, new(TestBank.Iban, SignedOn: Today)));
        }

        Members[index] = id;
    }
}
