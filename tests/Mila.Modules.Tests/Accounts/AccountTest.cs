using System.Net;
using System.Text.RegularExpressions;

namespace Mila.Modules.Tests.Accounts;

/// <summary>A club with a mail server, and browsers without scripts.</summary>
public abstract class AccountTest : ClubTest
{
    protected const string Ilka = "ilka@example.org";
    protected const string OtherPassword = "another password";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.EnableMailAsync();
    }

    protected static string? Target(HttpResponseMessage response) => response.Headers.Location?.OriginalString;

    protected static Task<string> TextAsync(HttpResponseMessage response) => response.Content.ReadAsStringAsync();

    /// <summary>The address of the user whom the browser is signed in as; null if it is not.</summary>
    protected static async Task<string?> WhoAsync(HttpClient browser) =>
        await browser.GetAsync("/profile") is { StatusCode: HttpStatusCode.OK } page
            ? (await TextAsync(page)).Split("class=\"menu-account\" title=\"")[1].Split('"')[0]
            : null;

    protected static Task<HttpResponseMessage> ChoosePasswordAsync(HttpClient browser, string link, string password = OtherPassword) =>
        browser.SubmitAsync(link, ("Password", password), ("RepeatedPassword", password));

    protected static Task<HttpResponseMessage> ConfirmPasswordAsync(HttpClient browser, string password = TestAccounts.Password) =>
        browser.SubmitAsync("/profile/confirm", ("password", password));

    /// <summary>Posts to a page's handler, whatever the page shows at the moment.</summary>
    protected static async Task<HttpResponseMessage> PostAsync(HttpClient browser, string url, params (string, string)[] fields) =>
        await browser.PostAsync(url, await browser.FillFormAsync("/profile/second-factor", fields));

    /// <summary>Says yes to the question that a form has led to.</summary>
    protected static async Task<HttpResponseMessage> AgreeAsync(HttpClient browser, HttpResponseMessage question)
    {
        var form = (await TextAsync(question)).Split("<main")[1];
        var fields = Regex.Matches(form, "name=\"([^\"]+)\"[^>]* value=\"([^\"]*)\"")
            .Select(field => KeyValuePair.Create(field.Groups[1].Value, WebUtility.HtmlDecode(field.Groups[2].Value)))
            .Where(field => field is not { Key: "confirmed", Value: "no" });
        return await browser.PostAsync(question.RequestMessage!.RequestUri, new FormUrlEncodedContent(fields));
    }

    protected async Task<int> TimesInHistoryAsync(string english) =>
        (await Club.QueryAsync<string>("SELECT english FROM audit.entries")).Count(entry => entry == english);

    protected async Task<HttpClient> BrowserAsync() => (await Club.SharedServerAsync()).CreateClient();

    protected async Task<HttpClient> SignedInAsync(string name = Ilka, string password = TestAccounts.Password)
    {
        var browser = await BrowserAsync();
        await browser.SignInAsync(name, password);
        return browser;
    }

    /// <summary>Asks the page for a link, and gives the one that arrives.</summary>
    protected async Task<string> LinkFromAsync(string page, string email = Ilka)
    {
        await (await BrowserAsync()).SubmitAsync(page, ("Email", email));
        return (await Club.MailToAsync(email))[^1].Path;
    }
}
