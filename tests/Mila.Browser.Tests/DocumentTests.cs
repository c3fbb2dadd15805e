using Mila.Browser.Tests.Support;
using Mila.Membership.Documents.Domain;
using Mila.Membership.Linking.Application;
using Mila.SharedKernel.Files.Store;

namespace Mila.Browser.Tests;

public sealed class DocumentTests : BrowserTest
{
    private Guid _ilka;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _ilka = await Club.AddMemberAsync("Ilka Roth", "2020-01-01");
    }

    [Fact]
    public async Task Two_photos_from_a_phone_are_shared_and_the_member_downloads_one()
    {
        var ownWindow = await SignInAsync("Mitglied", "de-DE");
        await Club.SendAsync(new LinkMember((await Club.UserAsync("Mitglied")).UserId!.Value, _ilka));
        var page = await SignInAsync("Kassenwart", "de-DE");
        var staff = await Phone.OpenAsync(page, $"/members/{_ilka}?tab=documents");

        await Expect(page.Field("Oder ein Foto aufnehmen")).ToBeVisibleAsync();
        await staff.UploadAsync("Oder ein Foto aufnehmen", "image.jpg", [1, 2]);
        await staff.UploadAsync("Oder ein Foto aufnehmen", "image.jpg", [3, 4, 5]);
        await staff.TickAsync("Für das Mitglied freigeben");
        Assert.Empty(await page.FindFaultsAsync("documents-photos", View.DarkPhone));
        await staff.TapAsync("Hochladen");
        await staff.SeeAsync("2 Dokumente sind hochgeladen.");
        await staff.TapAsync("image (2).jpg umbenennen, freigeben oder löschen");
        await staff.FillAsync(("Name", "Antrag, Rückseite"));
        await staff.TapAsync("Speichern");
        await staff.SeeAsync("Gespeichert.");

        var member = await Phone.OpenAsync(ownWindow, $"/members/{_ilka}");
        await member.TapAsync("Dokumente");
        await member.Page.InspectAsync("documents-of-member");
        Assert.Equal([3, 4, 5], await File.ReadAllBytesAsync(await member.DownloadAsync("Antrag, Rückseite.jpg")));
    }

    [Fact]
    public async Task Of_dropped_files_one_that_is_too_large_is_named_and_removed_before_the_upload()
    {
        var page = await SignInAsync("Kassenwart");
        await page.GotoAsync("/documents");
        var dropped = await page.EvaluateHandleAsync(
            """
            size => {
              const transfer = new DataTransfer();
              transfer.items.add(new File(["<script>console.error('ran')</script>"], "statutes.html", { type: "text/html" }));
              transfer.items.add(new File([new Uint8Array(size)], "film.mp4"));
              return transfer;
            }
            """,
            FileLimits.Bytes + 1);

        await page.DispatchEventAsync("h1", "drop", new { dataTransfer = dropped });
        await Expect(page.Locator("#chosen-files .field-error")).ToContainTextAsync("up to 20 MB");
        await page.InspectAsync("documents-too-large");
        await page.Button("Remove: film.mp4").PressAsync("Enter");
        await page.Button("Upload").PressAsync("Enter");

        var download = await page.RunAndWaitForDownloadAsync(() => page.Link("statutes.html").ClickAsync());
        Assert.Equal("statutes.html", download.SuggestedFilename);
        Assert.Equal(["statutes.html"], await Club.DocumentNamesAsync(DocumentKind.Club));
    }

    [Fact]
    public async Task A_document_is_uploaded_and_deleted_without_scripts()
    {
        var phone = await Phone.OpenAsync(await SignInAsync("Kassenwart", withScripts: false), $"/members/{_ilka}?tab=documents");

        await phone.TapAsync("Upload");
        await phone.SeeAsync("Please choose at least one file.");
        await phone.UploadAsync("Files", "form.pdf", [1]);
        await phone.TapAsync("Upload", "Rename, share or delete form.pdf", "Delete");
        await phone.SeeAsync("Delete the document “form.pdf”?");
        await phone.Page.Locator("button[name=confirmed].btn-danger").ClickAsync();

        await phone.SeeAsync("The document is deleted.", "No documents so far.");
    }

    [Fact]
    public async Task A_clubs_first_office_is_entered_from_behind_more()
    {
        var phone = await Phone.OpenAsync(await SignInAsync("Kassenwart", "de-DE"), "/groups");

        await phone.Page.GetByText("Mehr", new() { Exact = true }).ClickAsync();
        await phone.TapAsync("Ämter und Ehrungen");
        await phone.Page.InspectAsync("offices-empty");
        await phone.TapAsync("Neuer Eintrag");
        await phone.FillAsync(("Mitglieder suchen", "roth"));
        await phone.Page.GetByRole(AriaRole.Link, new() { Name = "Amt eintragen" }).ClickAsync();
        await phone.FillAsync(("Amt", "Vorsitz"), ("Erster Tag", "2024-03-15"));
        await phone.TapAsync("Speichern");
        await phone.Page.InspectAsync("offices-of-member");
        await phone.TapAsync("Alle Ämter und Ehrungen");

        await phone.SeeAsync("Vorsitz", "Ilka Roth", "ab 15.03.2024", "Im Amt");
    }
}
