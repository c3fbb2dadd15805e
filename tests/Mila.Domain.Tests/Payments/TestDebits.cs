using Mila.MembershipFees.Contracts;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Mandates.Domain;

namespace Mila.Domain.Tests.Payments;

internal static class TestDebits
{
    public static DateOnly DueOn { get; } = new(2025, 7, 1);

    public static Mandate Mandate(string reference = "M-1") =>
        Mila.Payments.Mandates.Domain.Mandate.From(new(TestBank.Iban, null, "Ilka Brandhoff", reference, new(2025, 1, 10)));

    public static DebitRun Run() => new() { Name = "July", CollectOn = DueOn };

    public static List<Debit> Order(this DebitRun run, params decimal[] amounts) =>
        run.Order(amounts.Select(amount => (new Claim(Guid.NewGuid(), [Guid.NewGuid()], amount), Mandate())));

    /// <summary>One of 120.00, with no events left.</summary>
    public static Debit DebitThatIs(DebitStatus status)
    {
        var debit = Run().Order(120)[0];
        if (status == DebitStatus.Cancelled)
        {
            debit.Cancel().ThrowIfFailed();
        }
        else if (status != DebitStatus.Pending)
        {
            debit.Collect(DueOn).ThrowIfFailed();
        }

        if (status == DebitStatus.Returned)
        {
            debit.Return("AC04", 3).ThrowIfFailed();
        }
        else if (status == DebitStatus.TakenBack)
        {
            debit.FollowPayment(left: 0);
        }

        debit.TakeEvents();
        return debit;
    }

    public static OpenItem Open(decimal amount, int year = 2025, Guid? payer = null, string number = "1", string name = "Ilka Brandhoff")
    {
        var id = payer ?? Guid.NewGuid();
        return new(Guid.NewGuid(), id, id, number, name, Phrase.Verbatim(year), new(year, 1, 1), amount, IsReserved: false);
    }
}
