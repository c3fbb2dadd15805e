using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Reminders.Application;
using Mila.Payments.Statements.Application;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class ReminderTests : CollectingTest
{
    [Fact]
    public async Task A_level_waits_for_the_deadline_of_the_last_and_says_for_whom_and_until_when()
    {
        var early = await AddMemberAsync("Ilka Roth");
        await Club.SendAsync(new SendReminders(1));
        Club.SetTime("2025-06-20 12:00");
        await AddMemberAsync("Timo Quandel");
        await Club.SendAsync(new SendReminders(1));

        Club.SetTime("2025-06-29 23:50");
        var refusal = await Club.RefusalAsync(new SendReminders(2));
        Assert.Equal(("nobody_to_remind", "Nobody is due for this level before 30 Jun 2025."), (refusal.Code, $"{refusal.Message}"));
        Assert.Matches(
            "1 payer is due from 30 Jun 2025 Ilka Roth .* 1 payer is due from 5 Jul 2025 Timo Quandel",
            await PageAsync("/reminders?level=2"));

        Club.SetTime("2025-06-30 00:10");
        Assert.Equal(early, Assert.Single(await Club.SendAsync(new PreviewReminders(2))).Reminder.PayerId);
        await Club.SendAsync(new SendReminders(2));
        Assert.Equal("nobody_to_remind", (await Club.RefusalAsync(new SendReminders(2))).Code);
        Assert.Equal(Day("2025-07-15"), Assert.Single((await Club.SendAsync(new PreviewReminders(3))).Waiting).From);
    }

    [Theory]
    [InlineData("AC04", "The bank’s reason: account closed (AC04).")]
    [InlineData("MS03", "The bank gave no reason.")]
    public async Task Every_level_mentions_a_returned_debit_with_its_day_and_reason(string code, string reason)
    {
        await AddFamilyAsync();
        await ReturnAsync(code);

        foreach (var level in new[] { 1, 2 })
        {
            Assert.Contains($"Our direct debit of €360.00 on 1 Jul 2025 came back. {reason}", await SendAndPrintAsync(level));
            Club.SetTime("2025-07-20 12:00");
        }
    }

    [Fact]
    public async Task The_return_is_told_in_the_language_of_the_text()
    {
        await AddFamilyAsync();
        await ReturnAsync("AM04");
        var admin = await Club.SignedInClientAsync();
        admin.DefaultRequestHeaders.AcceptLanguage.Clear();
        admin.DefaultRequestHeaders.AcceptLanguage.Add(new("de"));

        Assert.Matches(
            "Guten Tag Ilka Roth.* Unsere Lastschrift über 360,00 € vom 01.07.2025 kam zurück. Grund laut Bank: .+ [(]AM04[)]",
            await TextOfAsync(await admin.GetAsync("/reminders")));
    }

    [Fact]
    public async Task An_undone_return_stays_in_the_letter_that_was_sent_and_is_in_no_new_one()
    {
        var family = await AddFamilyAsync();
        await ReturnAsync("AM04");
        var batch = await Club.SendAsync(new SendReminders(1));

        await Club.SendAsync(new ReviewLine((await LineAsync(waiting: false)).Id, LineAction.Undo));
        await AddChargeAsync(family.Mia, "Shirt", 15);

        Assert.Contains("came back", await TextOfAsync(await Club.SendAsync(new PrintReminders(batch, All: true))));
        Assert.Empty(await Club.SendAsync(new PreviewReminders(1)));
    }

    [Fact]
    public async Task A_new_payer_is_not_told_of_anothers_returned_debit()
    {
        var family = await AddGrandchildrenAsync();
        await ReturnAsync("AM04");

        await Club.SendAsync(new DissolveHousehold(family.Id));

        Assert.DoesNotContain("came back", await SendAndPrintAsync(1));
    }

    [Fact]
    public async Task A_return_that_has_been_made_good_is_not_mentioned_with_a_later_debt()
    {
        var family = await AddFamilyAsync();
        await ReturnAsync("AC04");
        await ImportAsync(Entry(360, Mila.Payments.Banking.Domain.PaymentReference.Of(family.Payer)));
        await AddChargeAsync(family.Mia, "Shirt", 15);

        Assert.DoesNotContain("came back", await SendAndPrintAsync(1));
    }

    [Fact]
    public async Task Someone_who_has_left_is_reminded_and_someone_erased_is_neither_printed_nor_reminded_again()
    {
        var (left, erased) = (await AddMemberAsync("Ilka Roth"), await AddMemberAsync("Timo Quandel"));
        await Club.SendAsync(new SetExitDate([left], new(2025, 5, 31)));
        var batch = await Club.SendAsync(new SendReminders(1));

        await Club.SendAsync(new ErasePersonalData(erased));
        Club.SetTime("2025-06-30 12:00");

        Assert.Equal(1, (await TextOfAsync(await Club.SendAsync(new PrintReminders(batch, All: true)))).Split("Hello").Length - 1);
        Assert.Equal("nobody_to_remind", (await Club.RefusalAsync(new SendReminders(1))).Code);
        Assert.Contains("1 payer is left out because they have died or their data has been erased.", await PageAsync("/reminders"));
        Assert.Equal(left, Assert.Single(await Club.SendAsync(new PreviewReminders(2))).Reminder.PayerId);
    }

    [Fact]
    public async Task The_texts_have_a_page_of_their_own_and_outlast_saving_the_bank_account()
    {
        await AddMemberAsync("Ilka Roth");
        var admin = await Club.SignedInClientAsync();

        var refused = await admin.SubmitAsync("/settings/reminders", ("text_1", "Pay [sum]"));
        await admin.SubmitAsync("/settings/reminders", ("text_1", "Dear <b>[name]</b>, pay [amount]."));
        await admin.SubmitAsync("/settings/bank", ("Input.Iban", "DE02300606010002474689"));

        Assert.Contains("Pay [sum]", await TextOfAsync(refused));
        Assert.DoesNotContain("Texts of the reminders", await PageAsync("/settings/bank"));
        Assert.Contains("Dear <b>[name]</b>", await PageAsync("/settings/reminders"));
        Assert.Contains("Dear <b>Ilka Roth</b>, pay €120.00.", await SendAndPrintAsync(1));
    }

    private async Task<string> SendAndPrintAsync(int level) =>
        await TextOfAsync(await Club.SendAsync(new PrintReminders(await Club.SendAsync(new SendReminders(level)), All: true)));

    private async Task ReturnAsync(string code)
    {
        var run = await Club.SendAsync(new CreateDebitRun(July));
        var debit = (await Club.SendAsync(new GetDebitRun(run, new()))).Debits.Items.Single().Debit;
        await ImportAsync(Entry(-debit.Amount, endToEnd: debit.EndToEndId, returned: code));
    }
}
