using MediatR;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Charges.Application;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Statements.Application;

namespace Mila.Modules.Tests.Ledgers;

internal enum FamilyAction
{
    Pay,
    Transfer,
    Reverse,
    Reopen,
    PayOut,
    Charge,
    DeleteCharge,
    Rhythm,
    OwnAmount,
    FurtherFee,
    Regroup,
    Leave,
    BillAhead,
    CreateRun,
    CollectRun,
    CancelRun,
    ReopenRun,
    ImportReturn,
    NextQuarter,
}

/// <param name="Choice">Picks the amount, the item, the payment, the run or who lives together.</param>
internal sealed record FamilyStep(FamilyAction Action, int Member, int Choice)
{
    public static IEnumerable<FamilyStep> Sequence(Random random, int length)
    {
        for (var count = 0; count < length; count++)
        {
            var action = random.GetItems(Enum.GetValues<FamilyAction>(), 1)[0];
            var step = new FamilyStep(action, random.Next(FamilyTreasurer.MemberCount), random.Next(1000));

            // By chance alone these would rarely find a charge or a run to work on.
            if (action is FamilyAction.DeleteCharge or FamilyAction.CollectRun or FamilyAction.CancelRun && random.Next(2) == 0)
            {
                yield return step with { Action = action == FamilyAction.DeleteCharge ? FamilyAction.Charge : FamilyAction.CreateRun };
            }

            yield return step;
        }
    }

    public T? Pick<T>(IEnumerable<T> candidates) => candidates.ToList() is [_, ..] all ? all[Choice % all.Count] : default;
}

/// <summary>Takes <see cref="FamilyStep"/>s for two adults, two children and a grandmother, who move in together and apart.</summary>
internal sealed class FamilyTreasurer(TestClub club)
{
    public const int MemberCount = 4;

    private static readonly decimal[] Amounts = [7.77m, 20, 50, 140, 300];

    private Guid _sport;
    private int _entries;

    public Guid[] Members { get; } = new Guid[MemberCount];

    public Guid Grandmother { get; private set; }

    public Treasurer Bank { get; } = new(club);

    public static async Task<FamilyTreasurer> SetUpAsync(TestClub club)
    {
        var treasurer = new FamilyTreasurer(club);
        await club.OpenBankAccountAsync();
        var basic = await club.AddFeeTypeAsync("Base", 70);
        var sport = new FeeTypeInput("Sport", 49, Interval.Yearly)
        {
            FurtherAmounts = new([25, 0]),
            Proration = Proration.Months,
            AdmissionFee = 15,
        };
        treasurer._sport = (await club.SendAsync(new SaveFeeType(null, sport))).Id;
        await club.SendAsync(new SaveCeiling(null, new("Family", 150, [basic, treasurer._sport])));
        treasurer.Grandmother = await club.AddContactAsync();
        await club.SendAsync(
            new SaveMandate(treasurer.Grandmother, new(TestBank.OtherIban, SignedOn: treasurer.Bank.Today), OfContact: true));
        for (var index = 0; index < MemberCount; index++)
        {
            var name = $"Member Number{index}";
            treasurer.Members[index] = index < 2 ? await club.AddPayerAsync(name) : await club.AddMemberAsync(name, "2025-01-01");
        }

        await club.AddHouseholdAsync(treasurer.Members[0], treasurer.Members[..2], treasurer.Members[2..]);
        return treasurer;
    }

    public async Task<List<PayerLedger>> LedgersAsync()
    {
        List<PayerLedger> ledgers = [];
        foreach (var id in Members.Append(Grandmother))
        {
            ledgers.Add((await club.SendAsync(new GetLedger(id))).Ledger);
        }

        return [.. ledgers.DistinctBy(ledger => ledger.Payer.MemberId)];
    }

    /// <returns>Null if there was nothing to do it to.</returns>
    public async Task<IReadOnlyList<Error>?> TakeAsync(FamilyStep step)
    {
        var id = Members[step.Member];
        var amount = step.Pick(Amounts);
        var today = Bank.Today;
        var fee = await club.FeeAsync(id);
        var receipts = fee.Ledger.Payments.Where(line => !line.IsFromCredit).Select(line => (Guid?)line.ReceiptId).Distinct();
        return step.Action switch
        {
            FamilyAction.Pay => await SendAsync(new RecordPayment(id, new(amount))),
            FamilyAction.Transfer => await ImportAsync(TestBank.Entry(amount, PaymentReference.Of(id), bankRef: NextEntry())),
            FamilyAction.Reverse => await ToAsync(step.Pick(receipts), receipt => new ReversePayment(id, receipt)),
            FamilyAction.Reopen => await ToAsync(
                step.Pick(fee.Cycles.Where(cycle => cycle.PaidAmount > 0))?.Id, cycle => new UpdateCycle(cycle, new(ItemStatus.Unpaid))),
            FamilyAction.PayOut => await SendAsync(new PayOutCredit(id)),
            FamilyAction.Charge =>
                await SendAsync(new AddCharge([id], new("Work hours", amount, DueOn: today.AddDays((step.Choice % 90) - 30)))),
            FamilyAction.DeleteCharge => await ToAsync(
                step.Pick(fee.Ledger.Items.OfType<Charge>().Where(charge => charge.IsOpen))?.Id, charge => new DeleteCharge(charge)),
            FamilyAction.Rhythm => await SendAsync(new SetMemberFee(id, new() { Interval = step.Pick(Enum.GetValues<Interval>()) })),
            FamilyAction.OwnAmount => await SendAsync(new SetMemberFee(id, new() { Amount = step.Choice % 3 == 0 ? null : amount })),
            FamilyAction.FurtherFee => await SendAsync(new AddFee(id, new(_sport, today))),
            FamilyAction.Regroup => await RegroupAsync(step),
            FamilyAction.Leave =>
                await SendAsync(new UpdateMember(id, new() { ExitDate = step.Choice % 2 == 0 ? today.AddDays(40) : null })),
            FamilyAction.BillAhead => await SendAsync(new GenerateCycles(today.AddDays(step.Choice % 365))),
            FamilyAction.CreateRun =>
                await SendAsync(new CreateDebitRun(new(TargetCalendar.OnOrAfter(today.AddDays(7 + (step.Choice % 200)))))),
            FamilyAction.CollectRun => await SettleAsync(step, DebitStatus.Pending, RunAction.Collect),
            FamilyAction.CancelRun => await SettleAsync(step, DebitStatus.Pending, RunAction.Cancel),
            FamilyAction.ReopenRun => await SettleAsync(step, DebitStatus.Collected, RunAction.Reopen),
            FamilyAction.ImportReturn => await ReturnAsync(step.Pick((await Bank.DebitsAsync()).Where(debit => debit.CanBeReturned))),
            _ => await NextQuarterAsync(),
        };
    }

    private async Task<IReadOnlyList<Error>> SendAsync<T>(IRequest<Result<T>> request) => (await club.TryAsync(request)).Errors;

    private async Task<IReadOnlyList<Error>?> ToAsync<T>(Guid? subject, Func<Guid, IRequest<Result<T>>> command) =>
        subject is { } id ? await SendAsync(command(id)) : null;

    private Task<IReadOnlyList<Error>> ImportAsync(string entry) => SendAsync(new ImportStatement(TestBank.Camt(entry)));

    private async Task<IReadOnlyList<Error>?> ReturnAsync(Debit? debit) => debit is null
        ? null
        : await ImportAsync(TestBank.Entry(-debit.Amount - 3, endToEnd: debit.EndToEndId, returned: "AM04", bankRef: NextEntry()));

    private async Task<IReadOnlyList<Error>?> SettleAsync(FamilyStep step, DebitStatus status, RunAction action) => await ToAsync(
        step.Pick((await Bank.RunsAsync()).Where(run => run.CountOf(status) > 0))?.Run.Id, run => new SettleDebitRun(run, action));

    // The choice's bits say who lives in the household. With nobody in it, it is dissolved.
    private async Task<IReadOnlyList<Error>?> RegroupAsync(FamilyStep step)
    {
        var household = (await club.SendAsync(new ListHouseholds(new()))).Items is [var first, ..] ? first.Id : (Guid?)null;
        Guid[] living = [.. Members.Where((_, index) => (step.Choice & (1 << index)) != 0)];
        if (living.Length < 2)
        {
            return await ToAsync(household, id => new DissolveHousehold(id));
        }

        var payer = step.Member < 2 ? Members[step.Member] : Grandmother;
        return await SendAsync(new SaveHousehold(
            household, TestHouseholds.Input(payer, [.. living.Intersect(Members[..2])], [.. living.Intersect(Members[2..])])));
    }

    private Task<IReadOnlyList<Error>> NextQuarterAsync()
    {
        club.SetTime($"{Dates.Earlier(Bank.Today.AddMonths(3), new DateOnly(2027, 6, 15)):O} 12:00");
        return SendAsync(new GenerateCycles());
    }

    private string NextEntry() => $"{Interlocked.Increment(ref _entries)}";
}
