using Mila.Accounts.Application.Identities;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.Browser.Tests.Support;
using Mila.Membership.Linking.Application;

namespace Mila.Browser.Tests.Accounts;

public sealed class AccountPagesTests : BrowserTest
{
    // Like 1Password's extension: copies under the browser's prototypes, whose methods then throw "Illegal invocation".
    private const string PasswordManager = """
        const copy = (real, names, more) => Object.setPrototypeOf(
          { ...Object.fromEntries(names.map(name => [name, real[name]])), ...more }, Object.getPrototypeOf(real));
        for (const verb of ['create', 'get']) {
          const ask = navigator.credentials[verb].bind(navigator.credentials);
          navigator.credentials[verb] = async options => {
            const real = await ask(options);
            const response = copy(real.response, ['clientDataJSON', 'attestationObject', 'authenticatorData', 'signature', 'userHandle']);
            return copy(real, ['id', 'rawId', 'type'], { response });
          };
        }
        """;

    [Fact]
    public async Task An_admin_picks_a_member_by_keyboard_and_the_link_changes_on_save()
    {
        await Club.AddMemberAsync("Greta Müller");
        await Club.AddMemberAsync("Timo Quandel");
        var page = await SignInAsync(locale: "de-DE");
        await page.GotoAsync("/users/new");
        await page.FillAsync("#email", "timo@example.org");

        await page.FocusAsync("#member");
        await Expect(page.Locator("[role=option]")).ToHaveCountAsync(2);
        await page.InspectAsync("user-picker");
        await page.Keyboard.PressAsync("Escape");
        await Expect(page.GetByRole(AriaRole.Listbox)).ToBeHiddenAsync();
        await page.Keyboard.TypeAsync("Quandl");
        await Expect(page.Locator("[role=option]:visible")).ToHaveCountAsync(1);
        await page.Keyboard.PressAsync("ArrowDown");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#member")).ToHaveValueAsync("Timo Quandel");
        await Expect(page).ToHaveURLAsync("/users/new");

        await page.Button("Speichern").ClickAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("Timo Quandel hat von nun an die E-Mail-Adresse timo@example.org statt");
        await page.InspectAsync("link-question");
        await page.Button("Speichern").ClickAsync();
        await page.Link("Seite von Timo Quandel öffnen").WaitForAsync();
        await page.Link("Seite von Timo Quandel öffnen").ClickAsync();
        await page.Link("Zugang").ClickAsync();
        await Expect(page.GetByText("Dieses Mitglied meldet sich als timo@example.org an.")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_pickers_marked_member_outlasts_an_answer_that_comes_after_the_arrow_key()
    {
        await Club.AddMemberAsync("Greta Müller");
        await Club.AddMemberAsync("Timo Quandel");
        var page = await SignInAsync();
        await page.GotoAsync("/users/new");
        await page.FocusAsync("#member");
        await Expect(page.Locator("[role=option]")).ToHaveCountAsync(2);
        var held = new TaskCompletionSource<IRoute>();
        await page.RouteAsync(url => url.Contains("/members/unlinked", StringComparison.Ordinal), held.SetResult);

        await page.Keyboard.InsertTextAsync("Greta");
        await page.Keyboard.PressAsync("ArrowDown");
        await (await held.Task).ContinueAsync();
        await Expect(page.Locator("[role=option]")).ToHaveCountAsync(1);
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.Locator("#member")).ToHaveValueAsync("Greta Müller");
    }

    [Fact]
    public async Task An_invited_member_chooses_a_password_and_lands_on_their_own_page()
    {
        await Club.EnableMailAsync();
        await Club.SetAsync("sign_in.magic_link", "true");
        await Club.SetAsync("sign_in.registration", "true");
        await Club.AddMemberAsync("Ilka Brandhoff", more: new() { Email = "ilka@example.org" });
        var page = await SignInAsync(locale: "de-DE");
        await page.GotoAsync("/members");
        await page.CheckAsync("[name=everything]");
        await page.Button("Einladen").ClickAsync();
        await page.Button("1 Einladung senden").WaitForAsync();
        await page.Button("1 Einladung senden").ClickAsync();
        await page.Button("Abmelden").ClickAsync();
        await page.WaitForURLAsync("/sign-in");

        await page.GotoAsync((await Club.MailToAsync("ilka@example.org")).Single().Path);
        await page.FillAsync("#password", TestAccounts.Password);
        await page.FillAsync("#repeated_password", TestAccounts.Password);
        await page.Button("Weiter").ClickAsync();

        await Expect(page.Locator("h1")).ToHaveTextAsync("Ilka Brandhoff");
        await Expect(page.Link("Mitglieder")).ToHaveCountAsync(0);
        await page.InspectAsync("own-page");
        await page.Link("E-Mail-Adresse ändern").ClickAsync();
        await Expect(page.Locator("a#email")).ToBeFocusedAsync();
        await page.InspectAsync("own-address");
        await page.ClickAsync("#email");
        await ConfirmPasswordAsync(page);
        await Expect(page.Locator("input#email")).ToBeFocusedAsync();
        await page.GotoAsync("/profile/tokens");
        await page.FillAsync("#name", "Kalender");
        await page.Button("Token erstellen").ClickAsync();
        Assert.StartsWith("mila_", await page.InputValueAsync("#token"));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("en-GB")]
    public async Task An_admin_sees_who_is_invited_and_locked_out_and_staff_are_led_to_their_second_factor(string locale)
    {
        await Club.EnableMailAsync();
        var staff = await SignInAsync("Vorstand", locale);
        await staff.InspectAsync("staff-welcome");
        var member = await Club.AddMemberAsync("Ilka Brandhoff", more: new() { Email = "ilka@example.org" });
        await Club.SendAsync(new InviteMembers([member]));
        await Club.SendAsync(new ArriveFromOutside("Rauthy", new("https://id.example", "1", "jule@example.org", true), CreatesUsers: true));
        var timo = await Club.SendAsync(new CreateUser("timo@example.org", null));
        await Club.SendAsync(new InviteUser(timo.Id));
        await Club.SendAsync(new CheckPassword(timo.Email, "mistyped"));
        await Club.QueryAsync<int>("UPDATE accounts.lockouts SET failures = 10");
        var page = await SignInAsync(locale: locale);

        await page.GotoAsync("/users");
        await page.InspectAsync("users-standing");
        await page.GotoAsync($"/users/{timo.Id}");
        await page.InspectAsync("user-locked-out");
        await page.ClickAsync("form[action*=LiftLockout] button");
        await Expect(page.Locator("form[action*=LiftLockout]")).ToHaveCountAsync(0);
        await page.GotoAsync($"/members/{member}?tab=user");
        await page.InspectAsync("member-invited");
        await page.ClickAsync("form[action*=Withdraw] button");
        await Expect(page.Locator("form[action*=Withdraw]")).ToHaveCountAsync(0);

        await Club.SetAsync("sign_in.staff_second_factor", "true");
        await staff.GotoAsync("/members");
        await Expect(staff).ToHaveURLAsync("/profile/second-factor");
        await staff.InspectAsync("second-factor-required");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_passkey_is_a_second_factor_and_signs_in_on_its_own(bool throughPasswordManager)
    {
        // WebAuthn takes a name, and no IP address.
        var (user, address) = (await Club.UserAsync("Vorstand"), new UriBuilder((await ServerAsync()).Address) { Host = "localhost" }.Uri);
        var page = await OpenWindowAsync(address: address);
        if (throughPasswordManager)
        {
            await page.AddInitScriptAsync(PasswordManager);
        }

        var devTools = await page.Context.NewCDPSessionAsync(page);
        await devTools.SendAsync("WebAuthn.enable");
        await devTools.SendAsync("WebAuthn.addVirtualAuthenticator", new()
        {
            ["options"] = new
            {
                protocol = "ctap2",
                transport = "internal",
                hasResidentKey = true,
                hasUserVerification = true,
                isUserVerified = true,
            },
        });
        await page.GotoAsync("/profile/second-factor");
        await EnterPasswordAsync();
        await ConfirmPasswordAsync(page);
        await page.FillAsync("#name", "Phone");
        await page.Button("Add a passkey").ClickAsync();
        Assert.Equal(10, (await page.InputValueAsync("#recovery-codes")).Split('\n').Length);
        await page.InspectAsync("recovery-codes");
        await page.ReloadAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("10 codes are left.");
        await page.Button("Sign out").ClickAsync();
        await EnterPasswordAsync();
        await page.WaitForURLAsync("/sign-in/second-factor");
        await page.Button("Use a passkey").ClickAsync();
        await page.Button("Sign out").ClickAsync();

        await page.WaitForURLAsync("/sign-in");
        await page.Button("Use a passkey").ClickAsync();
        await Expect(page.Locator(".menu-account")).ToHaveTextAsync(user.Name);

        async Task EnterPasswordAsync()
        {
            await page.FillAsync("#email", user.Name);
            await page.FillAsync("#password", TestAccounts.Password);
            await page.Button("Sign in").ClickAsync();
        }
    }
}
