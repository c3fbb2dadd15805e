using Mila.Membership.Register.Application.Households;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Reminders.Application;
using Mila.Payments.Statements.Application;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

/// <summary>The charges of reminders and of returned debits.</summary>
public sealed class CausedChargeTests : CollectingTest
{
    [Fact]
    public async Task Each_level_adds_its_charge_once_to_the_sum_and_the_GiroCode()
    {
        var family = await AddFamilyAsync(withMandate: false);
        await Club.SetAsync("reminders.charge_1", "2,50");
        await Club.SetAsync("reminders.charge_2", "5");

        Assert.Equal(362.50m, Assert.Single(await Club.SendAsync(new PreviewReminders(1))).Notice.Code!.Amount);
        Assert.Contains("1 reminder adds a charge of €2.50", await PageAsync("/reminders"));
        Assert.Equal(360, await OpenAsync());
        await Club.SendAsync(new SendReminders(1));
        Assert.Equal("nobody_to_remind", (await Club.RefusalAsync(new SendReminders(1))).Code);
        Club.SetTime("2025-06-30 12:00");
        var second = await Club.SendAsync(new SendReminders(2));
        Club.SetTime("2025-07-15 12:00");
        await Club.SendAsync(new SendReminders(3));

        Assert.Equal([(family.Payer, 2.50m), (family.Payer, 5)], await ChargesAsync());
        Assert.Matches(
            "€367.50.*Surcharge for not paying by direct debit: €2.50 Reminder charge: €5.00",
            await TextOfAsync(await Club.SendAsync(new PrintReminders(second))));
    }

    [Fact]
    public async Task A_contacts_charge_is_booked_on_the_member_of_the_oldest_item_and_not_again_for_a_new_payer()
    {
        var family = await AddGrandchildrenAsync(withMandate: false);
        await Club.SetAsync("reminders.charge_1", "3");
        await Club.SendAsync(new SendReminders(1));

        await Club.SendAsync(new DissolveHousehold(family.Id));
        await Club.SendAsync(new SendReminders(1));

        Assert.Equal([(family.Mia, 3m)], await ChargesAsync());
    }

    [Fact]
    public async Task A_reminder_of_nothing_but_a_reminders_charge_climbs_on_and_adds_none()
    {
        var member = await AddMemberAsync("Ilka Roth");
        await Club.SetAsync("reminders.charge_1", "3");
        await Club.SetAsync("reminders.charge_2", "5");
        await Club.SendAsync(new SendReminders(1));
        await ImportAsync(Entry(120, PaymentReference.Of(member)));
        Club.SetTime("2025-06-30 12:00");

        await Club.SendAsync(new SendReminders(2));

        Assert.Equal(3, await OpenAsync());
    }

    [Fact]
    public async Task A_payer_whose_debit_came_back_is_reminded_without_the_surcharge()
    {
        await Club.AddPayerAsync("Ilka Roth");
        await Club.SetAsync("reminders.charge_1", "3");
        await ReturnAsync(120, "AC04");

        Assert.Null(Assert.Single(await Club.SendAsync(new PreviewReminders(1))).Charge);
    }

    [Fact]
    public async Task The_settings_page_stores_charges_and_refuses_what_is_no_amount()
    {
        var admin = await Club.SignedInClientAsync();

        var refused = await admin.SubmitAsync("/settings/bank", ("Input.Charges[0]", ""), ("Input.Charges[1]", "five"));
        await admin.SubmitAsync("/settings/bank", ("Input.Charges[0]", ""), ("Input.Charges[1]", "5,5"));

        Assert.Contains("“five” is not an amount", await TextOfAsync(refused));
        Assert.Contains("value=\"5.50\"", await admin.GetStringAsync("/settings/bank"));
    }

    [Fact]
    public async Task A_click_passes_the_banks_charge_on_once_and_undoing_the_return_withdraws_it()
    {
        var family = await AddGrandchildrenAsync();
        var debit = await ReturnAsync(240);
        Assert.Empty(await ChargesAsync());

        await Task.WhenAll(Club.SendAsync(new PassOnBankCharge(debit)), Club.SendAsync(new PassOnBankCharge(debit)));
        Assert.Equal([(family.Mia, 3m)], await ChargesAsync());

        await Club.SendAsync(new ReviewLine((await LineAsync(waiting: false)).Id, LineAction.Undo));
        Assert.Equal(0, await OpenAsync());
        Assert.Equal("debit_changed", (await Club.RefusalAsync(new PassOnBankCharge(debit))).Code);
    }

    [Theory]
    [InlineData(0, 123)]
    [InlineData(123, 0)]
    public async Task The_setting_charges_once_even_if_the_return_is_undone_and_booked_again(int paid, int open)
    {
        var member = await Club.AddPayerAsync("Ilka Roth");
        await Club.SetAsync("sepa.pass_on_bank_charges", "true");
        await ReturnAsync(120);
        var line = (await LineAsync(waiting: false)).Id;
        await ImportAsync(Entry(paid, PaymentReference.Of(member)));

        await Club.SendAsync(new ReviewLine(line, LineAction.Undo));
        await Club.SendAsync(new ReviewLine(line, LineAction.Book));

        Assert.Equal(open, await OpenAsync());
    }

    /// <returns>The debit, for whose return the banks took 3.00.</returns>
    private async Task<Guid> ReturnAsync(decimal amount, string code = "AM04")
    {
        var run = await Club.SendAsync(new CreateDebitRun(July));
        var debit = (await Club.SendAsync(new GetDebitRun(run, new()))).Debits.Items.Single().Debit;
        await ImportAsync(Entry(-amount - 3, endToEnd: debit.EndToEndId, returned: code));
        return debit.Id;
    }

    private async Task<IEnumerable<(Guid, decimal)>> ChargesAsync() =>
        (await OpenItemsAsync()).Where(item => item.IsCharge).Select(item => (item.MemberId, item.Outstanding));
}
