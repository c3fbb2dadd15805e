using Mila.Authorization.Application.Roles;
using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class HeadMailingTests : BrowserTest
{
    [Fact]
    public async Task A_head_writes_to_their_department_from_a_phone()
    {
        await Club.EnableMailAsync();
        var tennis = await Club.AddGroupAsync("Tennis");
        await Club.AddMemberAsync("Otto Fremd", more: new() { Email = "otto@example.org" });
        await Club.AddMemberAsync("Anna Roth", more: new() { Email = "anna@example.org", GroupIds = [tennis] });
        var head = await Club.UserAsync("Abteilungsleitung");
        await Club.SendAsync(new AssignRole(head.UserId!.Value, "Abteilungsleitung") { GroupIds = [tennis] });
        var phone = await Phone.OpenAsync(await SignInAsync("Abteilungsleitung", "de-DE"), "/");

        await phone.MenuAsync("Rundschreiben");
        await phone.TapAsync("Neues Rundschreiben");
        await phone.Page.FillAsync("#subject", "Training");
        await phone.Page.FillAsync("#text", $"{await phone.Page.InputValueAsync("#text")}das Training fällt heute aus.");
        await phone.InspectAsync("head-writes");
        await phone.TapAsync("Speichern und ansehen");
        await phone.SeeAsync("Tennis", "Hallo Anna,", $"Antworten gehen an {head.Name}.");
        await phone.InspectAsync("head-draft");
        await phone.TapAsync("Senden", "Jetzt senden");

        await phone.SeeAsync("anna@example.org");
        await phone.InspectAsync("head-results");
        Assert.StartsWith("Hallo Anna,", Assert.Single(await Club.MailToAsync("anna@example.org")).Text);
        Assert.Empty(await Club.MailToAsync("otto@example.org"));
    }
}
