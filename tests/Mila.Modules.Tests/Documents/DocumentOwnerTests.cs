using System.Text;
using Mila.Membership.Documents.Application;
using Mila.Membership.Import.Application;
using Mila.Membership.Linking.Application;
using Mila.Membership.Merging.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Members;
using Mila.Modules.Tests.Payments;
using Mila.Modules.Tests.Trust;
using Mila.Payments.Mandates.Application;
using static Mila.Membership.Documents.Domain.DocumentKind;

namespace Mila.Modules.Tests.Documents;

/// <summary>What becomes of documents when their member, contact or mandate changes or goes.</summary>
public sealed class DocumentOwnerTests : CollectingTest
{
    [Fact]
    public async Task A_deletion_says_how_many_documents_go_and_leaves_no_content()
    {
        var member = await Club.AddPayerAsync("Ilka Roth");
        await Club.AddDocumentAsync(Member, member, "form.pdf");
        await Club.AddDocumentAsync(Mandate, member, "mandate.pdf");

        Assert.Contains("Documents deleted: 2.", await PostAsync($"/members/{member}", "Delete"));
        Assert.Equal([2, 2, 2], await Club.CountStoredAsync());

        await Club.SendAsync(new DeleteMember(member));
        Assert.Equal([0, 0, 0], await Club.CountStoredAsync());
    }

    [Fact]
    public async Task An_erasure_leaves_neither_content_nor_name_and_nothing_can_be_added()
    {
        var member = await Club.AddPayerAsync("Ilka Roth");
        var id = await Club.AddDocumentAsync(Member, member, "Nussallergie.pdf");
        await Club.AddDocumentAsync(Mandate, member, "Nussallergie-Mandat.pdf");
        await Club.SendAsync(new ChangeDocument(id, "Nussallergie 2", IsShared: true));
        await (await Club.SignedInClientAsync()).GetByteArrayAsync($"/documents/{id}/file");

        await Club.SendAsync(new ErasePersonalData(member));

        Assert.Equal([0, 0, 0], await Club.CountStoredAsync());
        Assert.DoesNotContain(await Club.RowsAsync(), row => row.Contains("Nussallergie"));
        Assert.Equal("erased", (await Club.RefusalAsync(new AddDocuments(Member, member, [TestDocuments.File("a.pdf")]))).Code);
    }

    [Fact]
    public async Task A_merge_keeps_those_of_both_even_of_the_mandate_that_goes()
    {
        var (kept, gone) = (await Club.AddPayerAsync("Anna Roth"), await Club.AddPayerAsync("Anna Roth", TestBank.OtherIban));
        await Club.AddDocumentAsync(Member, kept, "form.pdf");
        await Club.AddDocumentAsync(Member, gone, "form.pdf");
        await Club.AddDocumentAsync(Mandate, gone, "mandate.pdf");

        await Club.SendAsync(new MergeMembers(kept, gone));

        Assert.Equal(["form.pdf", "form.pdf", "mandate.pdf"], await Club.DocumentNamesAsync(Member, kept));
        Assert.Equal(["form (2).pdf", "form.pdf", "mandate.pdf"], await ExportedNamesAsync($"/members/{kept}"));
    }

    [Fact]
    public async Task An_undo_leaves_alone_whoever_has_got_a_document()
    {
        await ImportMembersAsync("Ilka;Roth;ilka@example.org;01.01.2025\nJost;Weidner;jost@example.org;01.01.2025");
        var ilka = (await Club.QueryAsync<Guid>("SELECT id FROM membership.members WHERE first_name = 'Ilka'")).Single();
        await Club.AddDocumentAsync(Member, ilka, "form.pdf");

        var undone = await Club.SendAsync(new UndoImport((await Club.QueryAsync<Guid>("SELECT id FROM membership.imports")).Single()));

        Assert.EndsWith("Has got a document since the import.", Assert.Single(undone.LeftAlone));
        Assert.Equal(["Ilka Roth"], await Club.NamesAsync());
    }

    [Fact]
    public async Task The_export_holds_all_files_for_an_admin_and_the_shared_ones_for_the_member()
    {
        var member = await Club.AddPayerAsync("Ilka Roth");
        await Club.SendAsync(new LinkMember((await Club.UserAsync("Mitglied")).UserId!.Value, member));
        await Club.AddDocumentAsync(Member, member, "form.pdf", shared: true);
        await Club.AddDocumentAsync(Member, member, "warning.pdf");
        await Club.AddDocumentAsync(Mandate, member, "mandate.pdf");
        await Club.AddDocumentAsync(Member, await AddMemberAsync("Jost Weidner"), "other.pdf", shared: true);
        var own = await Club.SignedInClientAsync("Mitglied");

        var files = TestDocuments.Unpack(await own.GetByteArrayAsync($"/members/{member}/personal-data?handler=Zip"));
        var json = await own.GetStringAsync($"/members/{member}/personal-data?handler=Json");

        Assert.Equal([$"personal-data-{member}.pdf", "form.pdf"], files.Keys);
        Assert.Equal("form.pdf", files["form.pdf"]);
        Assert.Equal((true, false), (json.Contains("form.pdf"), json.Contains("warning.pdf")));
        Assert.Equal(["form.pdf", "mandate.pdf", "warning.pdf"], await ExportedNamesAsync($"/members/{member}"));
    }

    [Fact]
    public async Task A_shared_mandates_document_is_listed_for_all_but_is_the_account_holders()
    {
        var (ilka, mia) = await AddTwoOnOneMandateAsync();

        var id = await Club.AddDocumentAsync(Mandate, mia, "mandate.pdf", shared: true);

        Assert.Equal(["mandate.pdf"], await Club.DocumentNamesAsync(Mandate, mia));
        Assert.Equal(["mandate.pdf"], await ExportedNamesAsync($"/members/{ilka}"));
        Assert.Empty(await ExportedNamesAsync($"/members/{mia}"));
        Assert.True((await Club.TryAsync(new DownloadDocument(id), await Club.SelfAsync(mia))).Failed);
        Assert.False((await Club.TryAsync(new DownloadDocument(id), await Club.SelfAsync(ilka))).Failed);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_shared_mandates_document_stays_unshared_until_the_last_of_them_goes(bool erases)
    {
        var (ilka, mia) = await AddTwoOnOneMandateAsync();
        var id = await Club.AddDocumentAsync(Mandate, ilka, "mandate.pdf", shared: true);

        await RemoveAsync(ilka);
        Assert.Equal(["mandate.pdf"], await Club.DocumentNamesAsync(Mandate, mia));
        Assert.Equal("not_account_holder", (await Club.RefusalAsync(new ChangeDocument(id, "mandate", IsShared: true))).Code);

        await RemoveAsync(mia);
        Assert.Equal([0, 0, 0], await Club.CountStoredAsync());

        Task RemoveAsync(Guid member) => erases ? Club.SendAsync(new ErasePersonalData(member)) : Club.SendAsync(new DeleteMember(member));
    }

    [Fact]
    public async Task The_document_of_a_replaced_or_deleted_mandate_stays_as_an_earlier_one()
    {
        var member = await Club.AddPayerAsync("Ilka Roth", reference: "OLD-1");
        await Club.AddDocumentAsync(Mandate, member, "old.pdf");

        await Club.SendAsync(new SaveMandate(member, new(TestBank.OtherIban, Reference: "NEW-1", SignedOn: Day("2025-06-01"))));
        await Club.AddDocumentAsync(Mandate, member, "new.pdf");
        Assert.Matches("new.pdf .* KB old.pdf .* KB Earlier mandate", await PageAsync($"/members/{member}/mandate/documents"));

        await Club.SendAsync(new ActOnMandate(member, MandateAction.Remove));
        Assert.Equal(["new.pdf", "old.pdf"], await Club.DocumentNamesAsync(Mandate, member));
        Assert.Equal("no_mandate", (await Club.RefusalAsync(new AddDocuments(Mandate, member, [TestDocuments.File("a.pdf")]))).Code);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_contacts_mandate_has_documents_which_go_with_the_contact(bool erases)
    {
        var contact = await Club.AddContactAsync("Oma Lindner");
        await Club.SendAsync(new SaveMandate(contact, new(TestBank.Iban, SignedOn: Day("2025-01-10")), OfContact: true));
        var client = await Club.SignedInClientAsync("Kassenwart");
        await client.UploadDocumentsAsync($"/contacts/{contact}/mandate/documents", false, ("mandate.pdf", Encoding.UTF8.GetBytes("x")));
        Assert.Equal(["mandate.pdf"], await ExportedNamesAsync($"/contacts/{contact}"));

        await (erases ? Club.SendAsync(new EraseContact(contact)) : Club.SendAsync(new DeleteContact(contact)));

        Assert.Equal([0, 0, 0], await Club.CountStoredAsync());
    }

    private async Task<(Guid Ilka, Guid Mia)> AddTwoOnOneMandateAsync() =>
        (await Club.AddPayerAsync("Ilka Roth", reference: "ROTH-1"), await Club.AddPayerAsync("Mia Roth", reference: "ROTH-1"));

    private async Task<string[]> ExportedNamesAsync(string personUrl)
    {
        var zip = await (await Club.SignedInClientAsync()).GetByteArrayAsync($"{personUrl}/personal-data?handler=Zip");
        return [.. TestDocuments.Unpack(zip).Keys.Skip(1).Order()];
    }
}
