namespace Mila.MembershipFees.Contracts;

/// <summary>Why there is a charge. Unless it is <see cref="Typed"/>, this gives the charge its words.</summary>
public enum ChargeCause
{
    Typed,
    Admission,

    /// <summary>The first reminder's: the surcharge for not paying by direct debit.</summary>
    Surcharge,
    Reminder,
    ReturnedDebit,

    /// <summary>What the member list said was open when the club moved to Mila.</summary>
    OpeningBalance,
}

/// <param name="Id">The caller keeps it, to find or withdraw the charge.</param>
/// <param name="MemberId">A member, never a contact. Their payer is asked for it.</param>
public sealed record CausedCharge(Guid Id, Guid MemberId, ChargeCause Cause, decimal Amount, DateOnly DueOn);

/// <summary>It is refused if a member does not exist. Credit pays a charge at once, as any item.</summary>
public sealed record AddCharges(IReadOnlyList<CausedCharge> Charges) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>
/// Deletes charges whose cause has been undone. One that is gone already is passed over. One that has been paid, invoiced or put into
/// a run stays, and the consequences say so.
/// </summary>
public sealed record WithdrawCharges(IReadOnlyList<Guid> ChargeIds) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>Those of these charges that exist, paid or not.</summary>
public sealed record FindCharges(IReadOnlyList<Guid> ChargeIds) : IQuery<IReadOnlyList<Guid>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

public static class ChargeWords
{
    public static Phrase Label(this ChargeCause cause) => cause switch
    {
        ChargeCause.Admission => Phrase.Of("Admission fee"),
        ChargeCause.Surcharge => Phrase.Of("Surcharge for not paying by direct debit"),
        ChargeCause.Reminder => Phrase.Of("Reminder charge"),
        ChargeCause.ReturnedDebit => Phrase.Of("Bank charge for a returned debit"),
        ChargeCause.OpeningBalance => Phrase.Of("Open from before the move"),
        _ => Phrase.Of("Charge"),
    };
}
