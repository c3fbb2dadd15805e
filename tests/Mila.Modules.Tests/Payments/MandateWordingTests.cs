using Mila.Payments.Mandates.Application;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Modules.Tests.Payments;

public sealed class MandateWordingTests : CollectingTest
{
    [Fact]
    public async Task The_banks_text_replaces_Milas_on_paper_as_plain_text_until_it_is_emptied()
    {
        var mia = await AddMemberAsync("Mia Roth");
        await PostAsync(
            "/settings/bank",
            handler: null,
            ("Input.Iban", TestBank.Iban),
            ("Input.CreditorId", "DE98ZZZ09999999999"),
            ("Input.MandateText", "[club] ([creditor_id]) darf\r\n<b>{0}</b> einziehen."));

        var paper = await TextOfAsync(await Club.SendAsync(new PrintMandateForm(mia)));
        Assert.Contains("TSV Grün & Weiß (DE98ZZZ09999999999) darf <b>{0}</b> einziehen.", paper);
        Assert.Contains("Account holder’s address: ____", paper);
        Assert.DoesNotContain("I authorise", paper);

        await Club.SetAsync("sepa.mandate_text", "");
        Assert.Contains("I authorise TSV Grün & Weiß", await TextOfAsync(await Club.SendAsync(new PrintMandateForm(mia))));
    }

    [Fact]
    public async Task An_applicant_agrees_to_the_banks_text()
    {
        await Club.EnableMailAsync();
        await Club.SetAsync("join.enabled", "true");
        await Club.SetAsync("sepa.on_join_form", "true");
        await Club.SetAsync("sepa.mandate_text", "[club] darf <b>einziehen</b>.");

        Assert.Contains("TSV Grün & Weiß darf <b>einziehen</b>.", await PageAsync("/join"));
    }

    [Fact]
    public async Task A_gap_that_Mila_cannot_fill_is_refused_by_name()
    {
        var text = new Dictionary<string, string?> { ["sepa.mandate_text"] = "Ich ermächtige [Name des Vereins]." };

        Assert.Contains("[Name des Vereins]", (await Club.RefusalAsync(new ChangeSettings(text))).Message.ToString());
    }
}
