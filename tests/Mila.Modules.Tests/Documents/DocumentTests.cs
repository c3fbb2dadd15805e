using System.IO.Compression;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;
using Mila.SharedKernel.Files.Store;
using static Mila.Membership.Documents.Domain.DocumentKind;

namespace Mila.Modules.Tests.Documents;

public sealed class DocumentTests : ClubTest
{
    private const DocumentKind OfClub = DocumentKind.Club;

    [Theory]
    [InlineData("page.html", "<html><script>document.title = 'ran'</script></html>")]
    [InlineData("Bild „ä“; 100%.svg", "<svg xmlns='http://www.w3.org/2000/svg'><script>document.title = 'ran'</script></svg>")]
    public async Task A_download_is_an_attachment_of_a_type_that_no_browser_runs(string name, string content)
    {
        var client = await Club.SignedInClientAsync("Kassenwart");
        await client.UploadDocumentsAsync("/documents", false, (name, Encoding.UTF8.GetBytes(content)));
        var id = (await Club.SendAsync(new ListDocuments(OfClub))).Documents.Single().File.Id;

        var answer = await client.GetAsync($"/documents/{id}/file");

        var headers = answer.Content.Headers;
        Assert.Equal(("attachment", name), (headers.ContentDisposition!.DispositionType, headers.ContentDisposition.FileNameStar));
        Assert.Equal("application/octet-stream", $"{headers.ContentType}");
        Assert.Equal(["nosniff"], answer.Headers.GetValues("X-Content-Type-Options"));
        Assert.True(answer.Headers.CacheControl!.NoStore);
        Assert.Equal(content, await answer.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData(0, HttpStatusCode.UnprocessableEntity, "This file is empty. Mila takes files from 1 byte to 20 MB.")]
    [InlineData(FileLimits.Bytes + 1, HttpStatusCode.RequestEntityTooLarge, "This file is too large. Mila takes files of up to 20 MB.")]
    public async Task A_file_past_the_limits_is_refused_at_its_field_and_none_is_stored(int size, HttpStatusCode status, string message)
    {
        var (member, client) = (await Club.AddMemberAsync(), await Club.SignedInClientAsync("Kassenwart"));

        var answer = await client.UploadDocumentsAsync($"/members/{member}/documents", true, ("ok.pdf", [1]), ("bad.pdf", new byte[size]));

        var page = await answer.Content.ReadAsStringAsync();
        Assert.Equal(status, answer.StatusCode);
        Assert.Contains($"id=\"files-error\">bad.pdf: {message}", page);
        Assert.Matches("<input[^>]* checked[^>]* name=\"IsShared\"", page);
        Assert.Equal([0, 0, 0], await Club.CountStoredAsync());
    }

    [Fact]
    public async Task The_largest_upload_goes_through_the_page_and_comes_out_in_the_persons_export()
    {
        var (member, client) = (await Club.AddMemberAsync(), await Club.SignedInClientAsync());
        (string Name, byte[] Content)[] files =
            [.. Enumerable.Range(1, 5).Select(number => ($"{number}.jpg", RandomNumberGenerator.GetBytes(FileLimits.Bytes)))];

        var answer = await client.UploadDocumentsAsync($"/members/{member}/documents", false, files);

        Assert.Equal(HttpStatusCode.Redirect, answer.StatusCode);
        await using var saved = File.Create(Club.WriteFile("export.zip", []));
        await (await client.GetStreamAsync($"/members/{member}/personal-data?handler=Zip")).CopyToAsync(saved);
        using var zip = new ZipArchive(saved);
        Assert.All(files, file => Assert.Equal(SHA256.HashData(file.Content), SHA256.HashData(zip.GetEntry(file.Name)!.Open())));
    }

    [Theory]
    [InlineData(0, 1, "required")]
    [InlineData(21, 1, "upload_too_large")]
    [InlineData(6, FileLimits.Bytes, "upload_too_large")]
    public async Task No_file_or_too_much_at_once_is_refused(int count, int size, string code)
    {
        var files = Enumerable.Repeat(new IncomingFile("a.pdf", size, () => Stream.Null), count);

        var refusal = await Club.RefusalAsync(new AddDocuments(OfClub, null, [.. files]));

        Assert.Equal(("files", code), (refusal.Field, refusal.Code));
    }

    [Fact]
    public async Task Of_several_files_a_repeated_one_is_left_out_and_a_repeated_name_is_numbered()
    {
        IncomingFile[] files =
            [TestDocuments.File("image.jpg", "front"), TestDocuments.File("image.jpg", "back"), TestDocuments.File("copy.jpg", "front")];

        var added = await Club.SendAsync(new AddDocuments(OfClub, null, files));

        Assert.Equal((2, 1), (added.Ids.Count, added.AlreadyThere));
        Assert.Equal(["image (2).jpg", "image.jpg"], await Club.DocumentNamesAsync(OfClub));
    }

    [Fact]
    public async Task The_same_file_is_refused_in_one_place_and_is_a_document_of_its_own_in_another()
    {
        var (ilka, jost) = (await Club.AddMemberAsync(), await Club.AddMemberAsync("Jost Weidner"));
        var first = await Club.AddDocumentAsync(Member, ilka, "form.pdf");

        var refusal = await Club.RefusalAsync(new AddDocuments(Member, ilka, [TestDocuments.File("again.pdf", "form.pdf")]));
        await Club.AddDocumentAsync(Member, jost, "form.pdf");
        await Club.SendAsync(new DeleteDocument(first));

        Assert.Equal("again.pdf: This file is already here, as “form.pdf”.", $"{refusal.Message}");
        Assert.Equal(["form.pdf"], await Club.DocumentNamesAsync(Member, jost));
        Assert.Equal([1, 1, 1], await Club.CountStoredAsync());
    }

    [Fact]
    public async Task Each_change_is_in_the_members_history()
    {
        var member = await Club.AddMemberAsync();
        var id = await Club.AddDocumentAsync(Member, member, "image.jpg");

        await Club.SendAsync(new ChangeDocument(id, "Antrag", IsShared: false));
        await Club.SendAsync(new ChangeDocument(id, "Antrag", IsShared: false));
        await Club.SendAsync(new ChangeDocument(id, "Antrag", IsShared: true));
        await Club.SendAsync(new DeleteDocument(id));

        var entries = await Club.QueryAsync<string>(
            $"SELECT english || english_changes FROM audit.entries WHERE topic = 'documents' AND subject_id = '{member}' ORDER BY id");
        Assert.Collection(
            entries,
            added => Assert.Matches("(?s)^Document added.*image.jpg", added),
            renamed => Assert.Matches("(?s)^Document changed.*image.jpg.*Antrag.jpg", renamed),
            shared => Assert.Matches("(?s)^Document changed.*Antrag.jpg.*Shared.*No.*Yes", shared),
            deleted => Assert.Matches("(?s)^Document deleted.*Antrag.jpg", deleted));
    }

    [Theory]
    [InlineData(0, "required")]
    [InlineData(121, "too_long")]
    public async Task A_new_name_is_checked(int length, string code)
    {
        var id = await Club.AddDocumentAsync(OfClub, null, "a.pdf");

        var refusal = await Club.RefusalAsync(new ChangeDocument(id, new string('x', length), IsShared: true));

        Assert.Equal(("name", code), (refusal.Field, refusal.Code));
    }

    [Fact]
    public async Task The_search_needs_every_word()
    {
        await Club.AddDocumentAsync(OfClub, null, "Protokoll März 2024.pdf");
        await Club.AddDocumentAsync(OfClub, null, "Protokoll März 2025.pdf");

        var found = await Club.SendAsync(new ListDocuments(OfClub) { Search = "2025  MÄRZ" });

        Assert.Equal("Protokoll März 2025.pdf", Assert.Single(found.Documents).File.Name);
    }

    [Fact]
    public async Task Nothing_is_added_to_a_member_who_does_not_exist()
    {
        var contact = await Club.AddContactAsync();

        foreach (var id in new[] { contact, Guid.NewGuid() })
        {
            Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new AddDocuments(Member, id, [TestDocuments.File("a.pdf")]))).Kind);
        }
    }
}
