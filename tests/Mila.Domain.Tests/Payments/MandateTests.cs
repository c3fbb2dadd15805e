using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Privacy;

namespace Mila.Domain.Tests.Payments;

public sealed class MandateTests
{
    private readonly Mandate _mandate = TestDebits.Mandate();

    [Fact]
    public void Blocking_twice_raises_one_event()
    {
        _mandate.Block("AC04");
        _mandate.Block("AC04");

        Assert.Equal([new MandateBlocked(_mandate.Id, "AC04")], _mandate.TakeEvents());
    }

    [Fact]
    public void Revoking_twice_keeps_the_first_day()
    {
        _mandate.Revoke(new(2025, 6, 1));
        _mandate.Revoke(new(2025, 6, 2));

        Assert.Equal((new DateOnly(2025, 6, 1), 1), (_mandate.RevokedOn, _mandate.TakeEvents().Count));
    }

    [Fact]
    public void A_new_account_lifts_a_block_and_says_so()
    {
        _mandate.Block("AC04");

        _mandate.Change(_mandate.Data with { Iban = TestBank.OtherIban });

        Assert.Equal((null, new MandateUnblocked(_mandate.Id)), (_mandate.BlockedBy, _mandate.TakeEvents()[^1]));
    }

    [Fact]
    public void Undoing_a_return_leaves_a_block_for_another_reason()
    {
        _mandate.Block("MD07");

        _mandate.UnblockIfBlockedBy("AC04");

        Assert.Equal("MD07", _mandate.BlockedBy);
    }

    [Fact]
    public void An_earlier_debit_that_is_booked_later_does_not_move_the_last_use_back()
    {
        _mandate.RecordDebit(new(2025, 7, 1));
        _mandate.RecordDebit(new(2025, 3, 1));

        Assert.Equal(new DateOnly(2025, 7, 1), _mandate.LastUsedOn);
    }
}
