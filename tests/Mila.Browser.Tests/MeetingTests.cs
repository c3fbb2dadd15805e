using Mila.Browser.Tests.Support;
using Mila.Membership.Meetings.Application;
using Mila.Membership.Register.Domain;

namespace Mila.Browser.Tests;

public sealed class MeetingTests : BrowserTest
{
    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        var born = (await Club.AddFieldAsync("Geburtsdatum", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate })).Slug;
        await Club.AddMemberAsync("Anna Roth", more: TestMembers.With((born, "1980-04-01")));
        await Club.AddMemberAsync("Lea Roth", more: TestMembers.With((born, "2012-04-01")));
        await Club.AddMemberAsync("Timo Quandel", more: TestMembers.With((born, "1975-04-01")));
        await Club.AddMemberAsync("Udo Tiede");
    }

    [Fact]
    public async Task A_meeting_is_planned_and_counts_its_voters_on_a_phone()
    {
        var phone = await Phone.OpenAsync(await SignInAsync("Kassenwart", "de-DE"), "/mailings");
        var page = phone.Page;
        await phone.TapAsync("Versammlung planen");
        await page.FillAsync("#day", "2025-06-15");
        await phone.FillAsync(("Beginn", "19:30"), ("Ort", "Vereinsheim"));
        await phone.TapAsync("Speichern", "Einladung schreiben", "Speichern und ansehen");
        await phone.SeeAsync("Guten Tag Anna Roth,", "Sonntag, 15. Juni 2025, um 19:30 Uhr", "Tagesordnung");
        await phone.InspectAsync("meeting-invitation");
        await phone.TapAsync("Senden", "Jetzt senden");
        await phone.MenuAsync("Versammlungen");
        await phone.TapAsync("Mitgliederversammlung");
        Assert.NotEmpty(await File.ReadAllBytesAsync(await phone.DownloadAsync("Unterschriftenliste als PDF")));

        await phone.TapAsync("Einlass");
        await page.GetByRole(AriaRole.Searchbox).FillAsync("roth");
        await Expect(page.Locator(".check-in-row")).ToHaveCountAsync(2);
        await page.Button("Ist da Roth, Anna").DblClickAsync();
        await Expect(page.Locator("#present-entitled")).ToHaveTextAsync("1 von 2");
        await page.Button("Ist da Roth, Lea").PressAsync("Enter");
        await Expect(page.Button("Zurücknehmen Roth, Lea")).ToBeFocusedAsync();
        await Expect(page.Locator("#present")).ToHaveTextAsync("2");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#present")).ToHaveTextAsync("1");
        await page.GetByRole(AriaRole.Searchbox).FillAsync("");
        await page.Button("Ist da Tiede, Udo").ClickAsync();
        await Expect(page.Locator("#undecided")).ToBeVisibleAsync();
        await phone.InspectAsync("meeting-check-in");

        await page.ClickAsync("#undecided");
        await phone.InspectAsync("meeting-undecided");
        await phone.TapAsync("Tiede, Udo");
        await phone.TickAsync("Kein Stimmrecht");
        await phone.TapAsync("Speichern", "Wer abstimmen darf", "Mitgliederversammlung", "Versammlung abschließen");
        await phone.SeeAsync("2 Mitglieder waren anwesend.", "1 davon war stimmberechtigt.");
        await phone.TapAsync("Versammlung abschließen");
        await phone.SeeAsync("Diese Versammlung ist abgeschlossen.");
    }

    [Fact]
    public async Task A_phone_without_scripts_checks_in_someone_whom_another_has_checked_in_already()
    {
        var meeting = await Club.SendAsync(new SaveMeeting(null, "Meeting", Day("2025-06-15")) { MinimumAge = 18 });
        var plain = await Phone.OpenAsync(await SignInAsync("Kassenwart", withScripts: false), $"/meetings/{meeting}/check-in");
        var other = await Phone.OpenAsync(await SignInAsync(), $"/meetings/{meeting}/check-in");
        await plain.FillAsync(("Name or number", "quandel"));
        await plain.TapAsync("Search");
        await other.TapAsync("Is here Quandel, Timo");
        await Expect(other.Page.Locator("#present")).ToHaveTextAsync("1");

        await plain.TapAsync("Is here Quandel, Timo");

        await Expect(plain.Page.Locator("#present-entitled")).ToHaveTextAsync("1 of 2");
        await Expect(plain.Page.Locator(".check-in-row")).ToHaveCountAsync(1);
        await plain.TapAsync("Take back Quandel, Timo");
        await Expect(plain.Page.Locator("#present")).ToHaveTextAsync("0");
    }
}
