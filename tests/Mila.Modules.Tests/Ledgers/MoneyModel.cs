using Mila.MembershipFees.Ledger.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Ledgers;

/// <summary>
/// A treasurer's notebook: how much the club holds of each member, and of each debit. It knows what a step should do to that, and
/// nothing of how Mila spreads money over items.
/// </summary>
internal sealed class MoneyModel
{
    private readonly Dictionary<Guid, decimal> _held = [];
    private readonly Dictionary<Guid, NotedDebit> _debits = [];

    public decimal HeldOf(Guid memberId) => _held.GetValueOrDefault(memberId);

    public DebitStatus StatusOf(Debit debit) => _debits[debit.Id].Status;

    public void Follow(MoneyAction action, StepOutcome done, ClubState before, ClubState after)
    {
        var fee = before.Fees[done.MemberId];
        var cycle = fee.Cycles.FirstOrDefault(cycle => cycle.Id == done.Subject);
        switch (action)
        {
            case MoneyAction.Pay:
                Add(done.MemberId, done.Amount);
                break;
            case MoneyAction.MarkPaid:
                Add(done.MemberId, cycle!.Outstanding);
                break;
            case MoneyAction.PayOut:
                Add(done.MemberId, -fee.Credit);
                break;
            case MoneyAction.Reverse or MoneyAction.ReverseDebit:
                TakeBack(before.Payments.Where(line => line.ReceiptId == done.Subject), before);
                break;
            case MoneyAction.Reopen when cycle!.Outstanding == 0:
                TakeBack(fee.Payments.Where(line => line.ItemId == cycle.Id && !line.IsFromCredit), before);
                break;
            case MoneyAction.ImportTransfer when after.BookedLines.Count > before.BookedLines.Count:
                Add(done.MemberId, done.Amount);
                break;
            case MoneyAction.UndoLine:
                Undo(before.BookedLines.Single(line => line.Id == done.Subject), before);
                break;
            default:
                FollowDebits(action, done.Subject, after);
                break;
        }
    }

    private void FollowDebits(MoneyAction action, Guid? subject, ClubState after)
    {
        foreach (var debit in after.Debits)
        {
            var noted = _debits.GetValueOrDefault(debit.Id) ?? new(debit, DebitStatus.Pending, 0);
            var isMeant = debit.RunId == subject || debit.Id == subject;
            Note(!isMeant ? noted : (action, noted.Status) switch
            {
                (MoneyAction.CollectRun, DebitStatus.Pending) => noted with { Status = DebitStatus.Collected },
                (MoneyAction.CancelRun, DebitStatus.Pending) => noted with { Status = DebitStatus.Cancelled },
                (MoneyAction.ReopenRun, DebitStatus.Collected) => noted with { Status = DebitStatus.Pending, TakenBack = 0 },
                (MoneyAction.BookAgain, _) => noted with { Status = DebitStatus.Collected, TakenBack = 0 },
                (MoneyAction.ImportReturn, _) => noted with { Status = DebitStatus.Returned },
                _ => noted,
            });
        }
    }

    private void TakeBack(IEnumerable<Payment> lines, ClubState before)
    {
        foreach (var receipt in lines.GroupBy(line => line.ReceiptId))
        {
            var amount = receipt.Sum(line => line.Amount);
            if (before.Debits.Find(debit => debit.ReceiptId == receipt.Key && debit.Status == DebitStatus.Collected) is { } debit)
            {
                Note((_debits[debit.Id] with { TakenBack = _debits[debit.Id].TakenBack + amount }).Booked());
            }
            else
            {
                Add(receipt.First().MemberId, -amount);
            }
        }
    }

    private void Undo(BankLine line, ClubState before)
    {
        if (line.Amount < 0)
        {
            // In a run that is still open, nothing says that the bank has collected it.
            var debit = _debits[line.DebitIds.Single()].Booked();
            var isOpen = _debits.Values.Any(other => other.Debit.RunId == debit.Debit.RunId && other.Status == DebitStatus.Pending);
            Note(isOpen && debit.Status == DebitStatus.Collected ? debit with { Status = DebitStatus.Pending, TakenBack = 0 } : debit);
        }
        else
        {
            Add(line.MemberIds.Single(), -before.LeftOf(line.ReceiptIds.Single()));
        }
    }

    private void Note(NotedDebit debit)
    {
        Add(debit.Debit.PayerId, debit.Held - (_debits.GetValueOrDefault(debit.Debit.Id)?.Held ?? 0));
        _debits[debit.Debit.Id] = debit;
    }

    private void Add(Guid memberId, decimal amount) => _held[memberId] = HeldOf(memberId) + amount;

    private sealed record NotedDebit(Debit Debit, DebitStatus Status, decimal TakenBack)
    {
        public decimal Held => Status == DebitStatus.Collected ? Debit.Amount - TakenBack : 0;

        public NotedDebit Booked() => this with { Status = TakenBack == Debit.Amount ? DebitStatus.TakenBack : DebitStatus.Collected };
    }
}
