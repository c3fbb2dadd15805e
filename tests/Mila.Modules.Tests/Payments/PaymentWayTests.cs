using Mila.Membership.Merging.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.Payments.Reminders.Application;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class PaymentWayTests : CollectingTest
{
    [Fact]
    public async Task Who_pays_by_transfer_is_reminded_instead_of_debited_and_is_known_by_their_iban()
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth");
        Assert.Empty(await Club.SendAsync(new PreviewReminders(1)));

        await PostAsync($"/members/{ilka}/mandate", "Way", ("way", "Transfer"));

        Assert.Matches("nothing to collect.*Ilka Roth Pays by transfer, and is not debited.", await PageAsync("/debits/new"));
        Assert.Equal(ilka, Assert.Single(await Club.SendAsync(new PreviewReminders(1))).Reminder.PayerId);
        Assert.Matches("GiroCode.*Pays by transfer", await PageAsync($"/members/{ilka}?tab=payment"));
        Assert.Matches("Way of paying changed.*Direct debit.*Bank transfer", await PageAsync($"/members/{ilka}?tab=history"));
        Assert.Matches("payment_way.*Bank transfer", await ExportAsync(ilka));
        await ImportAsync(Entry(120, "Danke", iban: Iban));
        Assert.Equal("2025: 120.00 paid", await Club.CyclesAsync(ilka));
    }

    [Fact]
    public async Task Staff_switch_back_and_a_correction_of_the_mandate_does_not()
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth");
        await Club.SendAsync(new SetPaymentWay(ilka, PaymentWay.Cash));

        await Club.SendAsync(new SaveMandate(ilka, new(OtherIban, SignedOn: Day("2025-06-01"))));
        Assert.Empty((await Club.SendAsync(new PreviewDebitRun(July))).Debited);

        await PostAsync($"/members/{ilka}/mandate", "Way", ("way", "Debit"));
        Assert.Equal(120, (await Club.SendAsync(new PreviewDebitRun(July))).Sum);
    }

    [Fact]
    public async Task A_member_switches_to_debit_only_by_signing()
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth");
        await Club.SendAsync(new SetPaymentWay(ilka, PaymentWay.Cash));
        var self = await Club.SelfAsync(ilka);

        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new SetPaymentWay(ilka, PaymentWay.Debit), self));
        await Club.SendAsync(new SaveMandate(ilka, new(OtherIban, SignedOn: Day("2025-01-10"))), self);
        Assert.Equal(PaymentWay.Cash, await WayAsync(ilka));
        await Club.SendAsync(new SaveMandate(ilka, new(OtherIban, SignedOn: Day("2025-06-01"))), self);
        Assert.Equal(PaymentWay.Debit, await WayAsync(ilka));
    }

    [Fact]
    public async Task Without_a_mandate_there_is_no_way_to_set() => Assert.Equal(
        ErrorKind.NotFound, (await Club.RefusalAsync(new SetPaymentWay(await AddMemberAsync("Mia Roth"), PaymentWay.Cash))).Kind);

    [Fact]
    public async Task In_a_household_only_the_payers_way_counts()
    {
        var family = await AddFamilyAsync();
        await Club.SendAsync(new SaveMandate(family.Mia, new(Iban, Reference: "ROTH-1")));

        await Club.SendAsync(new SetPaymentWay(family.Mia, PaymentWay.Cash));
        Assert.Equal(360, (await Club.SendAsync(new PreviewDebitRun(July))).Sum);

        await Club.SendAsync(new SetPaymentWay(family.Mia, PaymentWay.Debit));
        await Club.SendAsync(new SetPaymentWay(family.Payer, PaymentWay.Transfer));
        Assert.Equal(360, Assert.Single((await Club.SendAsync(new PreviewDebitRun(July))).LeftOut).Amount);
    }

    [Fact]
    public async Task An_open_run_keeps_its_debit_and_both_pages_say_so()
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth");
        var run = await Club.SendAsync(new CreateDebitRun(July));

        var question = await PostAsync($"/members/{ilka}/mandate", "Way", ("way", "Cash"));

        Assert.Contains("1 debit of €120.00 with this mandate is in an open run.", question);
        Assert.Equal(PaymentWay.Debit, await WayAsync(ilka));
        await Club.SendAsync(new SetPaymentWay(ilka, PaymentWay.Cash));
        Assert.Contains("Ilka Roth now pays by transfer or in cash, but the file debits €120.00.", await PageAsync($"/debits/{run}"));
    }

    [Theory]
    [InlineData("KEPT", true, "Cash")]
    [InlineData("KEPT", false, "Debit")]
    [InlineData("GONE", true, "Cash")]
    [InlineData("GONE", false, "Debit")]
    public async Task In_a_merge_the_way_goes_with_the_chosen_mandate(string referenceOfGone, bool takesGone, string way)
    {
        var kept = await Club.AddPayerAsync("Anna Roth", reference: "KEPT");
        var gone = await Club.AddPayerAsync("Anna Roth", reference: referenceOfGone);
        await Club.SendAsync(new SetPaymentWay(gone, PaymentWay.Cash));

        await Club.SendAsync(new MergeMembers(kept, gone, new Dictionary<string, bool> { ["mandate"] = takesGone }));

        Assert.Equal(way, $"{await WayAsync(kept)}");
    }

    private async Task<PaymentWay> WayAsync(Guid member) => (await Club.SendAsync(new GetMandate(member))).Way;
}
