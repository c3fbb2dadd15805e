using System.Net;
using System.Text.Json.Nodes;
using Mila.Membership.Listing.Application.Selections;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Invoices.Application;
using Mila.Payments.Invoices.Domain;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class InvoiceTests : CollectingTest
{
    [Fact]
    public async Task An_invoice_lists_a_households_items_by_person_with_part_payments_and_the_transfer()
    {
        var family = await AddFamilyAsync(withMandate: false);
        await AddChargeAsync(family.Mia, "<b>Shirt</b> {0}", 15);
        await ImportAsync(Entry(20, PaymentReference.Of(family.Payer)));

        var text = await TextAsync(await InvoiceAsync(family.Ben));

        Assert.Matches(
            @"TSV Grün & Weiß.*Ilka Roth.*Invoice 2025-0001 Ilka Roth Fee for 2025 \(.*due 1 Jan 2025\) €120.00 "
            + @"less what has been paid -€20.00 Mia Roth .*<b>Shirt</b> \{0} \(due 15 Jun 2025\) €15.00 Ben Roth .*To pay €355.00 "
            + $"Please transfer €355.00.*{PaymentReference.Of(family.Payer)}.*GiroCode",
            text);
    }

    [Theory]
    [InlineData(true, "On 1 Jul 2025 we will collect €120.00")]
    [InlineData(false, "We will collect €120.00")]
    public async Task What_a_debit_collects_is_not_asked_for_by_transfer(bool isInRun, string terms)
    {
        var member = await Club.AddPayerAsync("Ilka Roth");
        if (isInRun)
        {
            await Club.SendAsync(new CreateDebitRun(July));
        }

        var text = await TextAsync(await InvoiceAsync(member));

        Assert.Contains(terms, text);
        Assert.DoesNotContain("GiroCode", text);
    }

    [Fact]
    public async Task Who_has_an_iban_and_pays_by_transfer_is_asked_to_transfer()
    {
        var member = await Club.AddPayerAsync("Ilka Roth");
        await Club.SendAsync(new SetPaymentWay(member, PaymentWay.Transfer));

        Assert.Contains("Please transfer €120.00", await TextAsync(await InvoiceAsync(member)));
    }

    [Fact]
    public async Task Numbers_have_no_gap_after_clicks_at_once_refusals_and_a_declined_cancellation()
    {
        var members = await Task.WhenAll(Enumerable.Range(1, 4).Select(number => AddMemberAsync($"Kim Nr{number}")));
        await Club.SendAsync(new PreviewInvoices(new()));
        Assert.Equal("plan_changed", (await Club.RefusalAsync(new CreateInvoices(new(), ExpectedSum: 1))).Code);
        var first = await InvoiceAsync(members[0]);
        var admin = await Club.SignedInClientAsync();
        var asked = await admin.PostAsync($"/invoices/{first.Id}?handler=Cancel", await admin.FillFormAsync($"/invoices/{first.Id}"));
        Assert.Contains("stays owed until you suspend or correct it", await TextOfAsync(asked));

        await Task.WhenAll(members.Concat(members).Select(member => Club.TryAsync(new CreateInvoices(new([member])))));

        Assert.Equal(["2025-0004", "2025-0003", "2025-0002", "2025-0001"], await NumbersAsync());
    }

    [Fact]
    public async Task A_new_year_begins_a_new_series_and_an_invoice_takes_only_what_is_on_none()
    {
        var member = await AddMemberAsync("Ilka Roth");
        await InvoiceAsync(member);
        Club.SetTime("2026-01-01 00:30");
        await Club.RunAsync("fees", "generate");

        var second = await InvoiceAsync(member);

        Assert.Equal(("2026-0001", 120), (second.Number, second.Sum));
        Assert.Equal(["2026-0001"], await NumbersAsync("26-"));
    }

    [Fact]
    public async Task The_pdf_stays_as_it_was_issued()
    {
        var member = await AddMemberAsync("Ilka Roth");
        var invoice = await InvoiceAsync(member);
        var issued = await (await Club.SendAsync(new GetInvoiceFile(invoice.Id))).BytesAsync();

        await Club.SendAsync(new UpdateMember(member, new() { LastName = "Quandel", City = "Kiel" }));
        await Club.SetAsync("club.name", "Another name");
        await Club.SendAsync(new CancelInvoice(invoice.Id));

        Assert.Equal(issued, await (await Club.SendAsync(new GetInvoiceFile(invoice.Id))).BytesAsync());
    }

    [Fact]
    public async Task A_pdf_holds_whole_fonts_only_for_a_name_that_needs_them()
    {
        await InvoiceAsync(await AddMemberAsync("Linh Nguyễn"));
        await InvoiceAsync(await AddMemberAsync("Jörg Müller"));

        Assert.Equal(
            [true, false],
            await Club.QueryAsync<bool>("SELECT length(content) > 100000 FROM payments.invoice_files ORDER BY invoice_id"));
    }

    [Fact]
    public async Task A_credit_note_cancels_once_and_frees_the_items_which_stay_owed()
    {
        var member = await AddMemberAsync("Ilka Roth");
        var invoice = await InvoiceAsync(member);
        Assert.Equal("2025-0001", Assert.Single(await OpenItemsAsync()).InvoiceNumber);

        var creditNote = await Club.SendAsync(new CancelInvoice(invoice.Id));

        Assert.Matches(
            "Credit note 2025-0002 This cancels our invoice 2025-0001 .* Total -€120.00",
            await TextOfAsync(await Club.SendAsync(new GetInvoiceFile(creditNote))));
        Assert.Equal("2025-0003", (await InvoiceAsync(member)).Number);
        Assert.Equal("already_cancelled", (await Club.RefusalAsync(new CancelInvoice(invoice.Id))).Code);
        Assert.Equal("is_credit_note", (await Club.RefusalAsync(new CancelInvoice(creditNote))).Code);
        Assert.Contains("Invoice 2025-0001 cancelled by credit note 2025-0002", await PageAsync($"/members/{member}?tab=history"));
    }

    [Fact]
    public async Task Cancelling_a_paid_invoice_leaves_the_payment()
    {
        var member = await AddMemberAsync("Ilka Roth");
        var invoice = await InvoiceAsync(member);
        await ImportAsync(Entry(120, PaymentReference.Of(member)));

        await Club.SendAsync(new CancelInvoice(invoice.Id));

        Assert.Equal("2025: 120.00 paid", await Club.CyclesAsync(member));
    }

    [Fact]
    public async Task A_batch_goes_by_mail_with_the_pdf_and_the_rest_is_printed_together()
    {
        await Club.EnableMailAsync();
        await AddGrandchildrenAsync(withMandate: false);
        foreach (var name in new[] { "Opa Nguyễn", "Tante Lindner" })
        {
            await Club.AddHouseholdAsync(await Club.AddContactAsync(name), [], [await AddMemberAsync("Kim Roth")]);
        }

        var made = await Club.SendAsync(new CreateInvoices(new(DueUntil: Day("2025-06-15"))));

        Assert.Contains("invoice 2025-0001 for €240.00 is attached", Assert.Single(await Club.MailToAsync("oma@example.org")).Text);
        Assert.Equal(["2025-0001.pdf"], await Club.QueryAsync<string>("SELECT file_name FROM mail.attachments"));
        var letters = await TextOfAsync(await Club.SendAsync(new PrintInvoices(made[0].BatchId)));
        Assert.Matches("Opa Nguyễn.*Invoice 2025-0002.*Tante Lindner.*Invoice 2025-0003", letters);
        Assert.DoesNotContain("Oma", letters);
    }

    [Fact]
    public async Task The_page_counts_a_selections_payers_and_takes_no_unreadable_id_for_everybody()
    {
        var family = await AddFamilyAsync();
        await AddMemberAsync("Timo Quandel");
        var chosen = new SelectMembers(new Dictionary<string, string>(), [family.Mia, family.Ben]);
        var selection = await Club.SendAsync(chosen, await Club.UserAsync("Admin"));

        Assert.Contains("1 invoice for €360.00.", await PageAsync($"/invoices/new?selection={selection}"));
        Assert.Contains("2 invoices, together €480.00.", await PageAsync("/invoices/new"));
        Assert.Equal(HttpStatusCode.NotFound, (await (await Club.SignedInClientAsync()).GetAsync("/invoices/new?payer=x")).StatusCode);
    }

    [Fact]
    public async Task The_payer_downloads_the_invoice_and_a_child_learns_only_their_own_lines()
    {
        var family = await AddFamilyAsync();
        await AddChargeAsync(family.Ben, "Broken window", 80);
        var (invoice, child) = (await InvoiceAsync(family.Payer), await Club.SelfAsync(family.Mia));

        var own = await Club.SendAsync(new GetInvoiceFileOfMember(family.Payer, invoice.Id), await Club.SelfAsync(family.Payer));

        Assert.Equal("2025-0001.pdf", own.FileName);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetInvoiceFileOfMember(family.Mia, invoice.Id), child)).Kind);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetInvoiceFileOfMember(family.Payer, invoice.Id), child)).Kind);
        var export = JsonNode.Parse(await ExportAsync(family.Mia))!;
        Assert.Equal("[]", export["invoices"]!.ToJsonString());
        Assert.Equal("""[{"number":"2025-0001","text":"2025","amount":"120.00"}]""", export["invoice_lines"]!.ToJsonString());
    }

    [Fact]
    public async Task Nobody_on_an_invoice_can_be_deleted_even_after_it_is_cancelled()
    {
        var family = await AddGrandchildrenAsync();
        await Club.SendAsync(new CancelInvoice((await InvoiceAsync(family.Payer)).Id));
        await Club.SendAsync(new DissolveHousehold(family.Id));

        Assert.Equal("has_invoices", (await Club.RefusalAsync(new DeleteContact(family.Payer))).Code);
        Assert.Contains("erase their personal data", (await Club.RefusalAsync(new DeleteMember(family.Mia))).Message.ToString());
    }

    [Fact]
    public async Task After_an_erasure_only_an_admin_gets_the_pdf_until_its_time_is_over()
    {
        var member = await AddMemberAsync("Ilka Roth");
        var invoice = await InvoiceAsync(member);

        await Club.SendAsync(new ErasePersonalData(member));

        Assert.DoesNotContain("Ilka", await PageAsync($"/invoices/{invoice.Id}"));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new GetInvoiceFile(invoice.Id), await Club.UserAsync("Kassenwart")));
        Club.SetTime("2033-12-31 12:00");
        await Club.SendAsync(new DeleteExpiredInvoiceFiles());
        Assert.Contains("Ilka Roth", await TextAsync(invoice));

        Club.SetTime("2034-01-01 12:00");
        await Club.SendAsync(new DeleteExpiredInvoiceFiles());
        var kept = await Club.SendAsync(new GetInvoice(invoice.Id));
        Assert.Equal(("2025-0001", 120, false), (kept.Invoice.Number, kept.Invoice.Sum, kept.HasFile));
    }

    private async Task<Invoice> InvoiceAsync(Guid person) => Assert.Single(await Club.SendAsync(new CreateInvoices(new([person]))));

    private async Task<string> TextAsync(Invoice invoice) => await TextOfAsync(await Club.SendAsync(new GetInvoiceFile(invoice.Id)));

    private async Task<IEnumerable<string>> NumbersAsync(string? part = null) =>
        (await Club.SendAsync(new ListInvoices(new(), part))).Rows.Items.Select(row => row.Invoice.Number);
}
