using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Mila.Membership.Privacy.Application;
using Mila.MembershipFees.Contracts;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Payments;

internal sealed record Family(Guid Id, Guid Payer, Guid Mia, Guid Ben);

/// <summary>A club with a bank account and a fee of 120.00 a year.</summary>
public abstract partial class CollectingTest : ClubTest
{
    private protected static DebitChoice July { get; } = new(Day("2025-07-01"));

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
    }

    /// <summary>Ilka Roth, who pays for herself and two children.</summary>
    private protected async Task<Family> AddFamilyAsync(bool withMandate = true)
    {
        var ilka = withMandate ? await Club.AddPayerAsync("Ilka Roth", reference: "ROTH-1") : await AddMemberAsync("Ilka Roth");
        var (mia, ben) = (await AddMemberAsync("Mia Roth"), await AddMemberAsync("Ben Roth"));
        return new(await Club.AddHouseholdAsync(ilka, [ilka], [mia, ben]), ilka, mia, ben);
    }

    /// <summary>Two children for whom Oma Lindner pays, who is no member.</summary>
    private protected async Task<Family> AddGrandchildrenAsync(bool withMandate = true)
    {
        var oma = await Club.AddContactAsync("Oma Lindner", "oma@example.org");
        if (withMandate)
        {
            await Club.SendAsync(new SaveMandate(oma, new(TestBank.OtherIban, SignedOn: Day("2025-01-10")), OfContact: true));
        }

        var (mia, ben) = (await AddMemberAsync("Mia Roth"), await AddMemberAsync("Ben Roth"));
        return new(await Club.AddHouseholdAsync(oma, [], [mia, ben]), oma, mia, ben);
    }

    private protected Task<Guid> AddMemberAsync(string name) => Club.AddMemberAsync(name, "2025-01-01");

    private protected async Task AddChargeAsync(Guid member, string text, decimal amount)
    {
        var charge = new JsonObject { ["text"] = text, ["amount"] = Money.ToWire(amount) };
        var answer = await (await Club.ApiAsync()).CallAsync($"POST members/{member}/charges", $"{charge}");
        Assert.Equal(HttpStatusCode.Created, answer.Status);
    }

    private protected Task<IReadOnlyList<OpenItem>> OpenItemsAsync() => Club.SendAsync(new GetOpenItems());

    private protected async Task<decimal> OpenAsync() => (await OpenItemsAsync()).Sum(item => item.Outstanding);

    private protected Task<StatementReport> ImportAsync(params string[] entries) =>
        Club.SendAsync(new ImportStatement(TestBank.Camt(entries)));

    private protected async Task<BankLine> LineAsync(bool waiting) =>
        (await Club.SendAsync(new ListBankLines(waiting ? LineState.Waiting : LineState.Booked, new()))).Items.Single().Line;

    private protected async Task<string> ExportAsync(Guid person) =>
        Encoding.UTF8.GetString(await (await Club.SendAsync(new ExportPersonalData(person, AsJson: true))).BytesAsync());

    /// <summary>Posts a page's form to one of its handlers, and returns the words of what comes back.</summary>
    private protected async Task<string> PostAsync(string url, string? handler, params (string Name, string Value)[] fields)
    {
        var client = await Club.SignedInClientAsync();
        var answer = await client.PostAsync(handler is null ? url : $"{url}?handler={handler}", await client.FillFormAsync(url, fields));
        return await TextOfAsync(answer.Headers.Location is { } next ? await client.GetAsync(next) : answer);
    }

    private protected async Task<CommandOutcome> ImportMembersAsync(string rows)
    {
        var list = Encoding.UTF8.GetBytes($"Vorname;Nachname;E-Mail;Eintritt;IBAN;Kontoinhaber;Mandatsreferenz;Mandatsdatum\n{rows}");
        var outcome = await Club.RunAsync("members", "import", Club.WriteFile($"{Guid.NewGuid()}.csv", list), "--update");
        Assert.True(outcome.ExitCode == 0, outcome.Messages);
        return outcome;
    }

    private protected async Task<MandateData> MandateAsync(Guid member) => (await Club.SendAsync(new GetMandate(member))).Data!;

    /// <summary>The words of a page, without its markup.</summary>
    private protected async Task<string> PageAsync(string url, string role = "Admin") =>
        await TextOfAsync(await (await Club.SignedInClientAsync(role)).GetAsync(url));

    private protected static async Task<string> TextOfAsync(HttpResponseMessage page) =>
        Spaces().Replace(WebUtility.HtmlDecode(Tag().Replace(await page.Content.ReadAsStringAsync(), " ")), " ");

    private protected async Task<string> TextOfAsync(Download pdf) =>
        await PdfWords.ReadAsync(Club.WriteFile($"{Guid.NewGuid()}.pdf", await pdf.BytesAsync()));

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
