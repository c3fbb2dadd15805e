namespace Mila.Modules.Tests.Ledgers;

internal enum MoneyAction
{
    Pay,
    Reverse,
    ReverseDebit,
    MarkPaid,
    Reopen,
    Suspend,
    PayOut,
    AddCycle,
    ChangeType,
    Regenerate,
    Leave,
    Stay,
    CreateRun,
    CollectRun,
    CancelRun,
    ReopenRun,
    ImportReturn,
    ImportTransfer,
    UndoLine,
    BookAgain,
    Remind,
    Delete,
    NextYear,
}

/// <summary>One thing that a treasurer does. It fits any state of the club, so a sequence stays valid when steps are left out.</summary>
/// <param name="Member">An index into the club's members.</param>
/// <param name="Choice">Picks the amount, the cycle, the payment or the run.</param>
internal sealed record MoneyStep(MoneyAction Action, int Member, int Choice)
{
    // Most steps need a payment or a run to work on, so those come more often.
    private static readonly MoneyAction[] Actions =
    [
        .. Enum.GetValues<MoneyAction>(),
        MoneyAction.Pay, MoneyAction.Pay, MoneyAction.Reverse, MoneyAction.Reverse, MoneyAction.Reopen,
        MoneyAction.CreateRun, MoneyAction.CreateRun, MoneyAction.CollectRun, MoneyAction.CollectRun, MoneyAction.ImportReturn,
    ];

    public static MoneyStep Next(Random random) =>
        new(Actions[random.Next(Actions.Length)], random.Next(Treasurer.MemberCount), random.Next(1000));

    public T? Pick<T>(IEnumerable<T> candidates)
    {
        var all = candidates.ToList();
        return all.Count == 0 ? default : all[Choice % all.Count];
    }
}
