using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.Payments.DebitRuns.Application;

namespace Mila.Modules.Tests.Payments;

/// <summary>A member who leaves and goes on paying for their household.</summary>
public sealed class LeavingPayerTests : CollectingTest
{
    [Fact]
    public async Task They_are_kept_as_a_contact_with_their_mandate_and_the_start_page_stops_asking()
    {
        var family = await AddFamilyAsync();
        await LeaveAsync(family.Payer);
        var admin = await Club.SignedInClientAsync();
        Assert.Contains("Does Ilka Roth go on paying?", await PageAsync($"/households/{family.Id}"));
        var question = await admin.SubmitAsync($"/households/{family.Id}?handler=Contact");
        Assert.Contains("The new contact pays for 1 household.", await TextOfAsync(question));

        var contact = await Club.SendAsync(new KeepPayerAsContact(family.Id));

        Assert.DoesNotContain($"/households/{family.Id}", await admin.GetStringAsync("/"));
        var run = await Club.SendAsync(new CreateDebitRun(July));
        var debit = (await Club.SendAsync(new GetDebitRun(run, new()))).Debits.Items.Single();
        Assert.Equal((contact, "Ilka Roth"), (debit.Debit.PayerId, debit.Payer!.Name));
        Assert.Equal(("ROTH-1", 360), (debit.Debit.MandateReference, debit.Debit.Amount));
        Assert.Equal("payer_is_contact", (await Club.RefusalAsync(new KeepPayerAsContact(family.Id))).Code);
    }

    [Fact]
    public async Task One_contact_takes_over_all_their_households_and_needs_no_mandate()
    {
        var family = await AddFamilyAsync(withMandate: false);
        var other = await Club.AddHouseholdAsync(family.Payer, [], [await AddMemberAsync("Timo Roth")]);
        await LeaveAsync(family.Payer);

        var contact = await Club.SendAsync(new KeepPayerAsContact(other));

        Assert.Equal(Enumerable.Repeat(contact, 4), (await OpenItemsAsync()).Select(item => item.PayerId));
    }

    [Fact]
    public async Task An_open_run_still_pays_the_household()
    {
        var family = await AddFamilyAsync();
        var run = await Club.SendAsync(new CreateDebitRun(July));
        var debit = (await Club.SendAsync(new GetDebitRun(run, new()))).Debits.Items.Single().Debit;
        await LeaveAsync(family.Payer);

        await Club.SendAsync(new KeepPayerAsContact(family.Id));
        await ImportAsync(TestBank.Entry(360, endToEnd: debit.EndToEndId));

        Assert.Empty(await OpenItemsAsync());
    }

    [Fact]
    public async Task A_payer_who_stays_or_is_erased_becomes_no_contact()
    {
        var family = await AddFamilyAsync();
        Assert.Equal("payer_stays", (await Club.RefusalAsync(new KeepPayerAsContact(family.Id))).Code);

        await Club.SendAsync(new ErasePersonalData(family.Payer));

        Assert.Equal("payer_erased", (await Club.RefusalAsync(new KeepPayerAsContact(family.Id))).Code);
        Assert.DoesNotContain("Keep as a contact", await PageAsync($"/households/{family.Id}"));
    }

    private Task<int> LeaveAsync(Guid member) => Club.SendAsync(new SetExitDate([member], new(2025, 5, 31)));
}
