using Mila.Accounts.Application.Profile;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;

namespace Mila.Modules.Tests.Accounts;

public sealed class LockoutTests : AccountTest
{
    private const string UserName = "ilka.b";

    private Guid _id;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        var ilka = await Club.AddUserAsync(Ilka, "Mitglied");
        await Club.SendAsync(new SaveProfile(UserName, null, null), ilka);
        _id = ilka.UserId!.Value;
    }

    [Theory]
    [InlineData("reset", Ilka)]
    [InlineData("admin", UserName)]
    [InlineData("profile", UserName)]
    public async Task A_new_password_lifts_the_lock_out_of_each_name(string way, string name)
    {
        var browser = await SignedInAsync();
        await LockOutAsync(name);

        await (way switch
        {
            "reset" => ChoosePasswordAsync(await BrowserAsync(), await LinkFromAsync("/forgot-password")),
            "admin" => (Task)Club.SendAsync(new SaveUser(_id, Ilka, NewPassword.Of(OtherPassword), new Dictionary<string, string>())),
            _ => browser.SubmitAsync(
                "/profile/password",
                ("CurrentPassword", TestAccounts.Password),
                ("Password", OtherPassword),
                ("RepeatedPassword", OtherPassword)),
        });

        Assert.Equal(Ilka, await WhoAsync(await SignedInAsync(name, OtherPassword)));
    }

    [Fact]
    public async Task An_admin_sees_a_lock_out_and_lifts_it_and_doing_so_twice_changes_nothing()
    {
        var admin = await Club.SignedInClientAsync();
        await LockOutAsync(UserName);
        Assert.Contains("Locked out", await admin.GetStringAsync("/users"));
        Assert.Contains("locked out until 12:15", await admin.GetStringAsync($"/users/{_id}"));

        await PostAsync(admin, $"/users/{_id}?handler=LiftLockout");
        await PostAsync(admin, $"/users/{_id}?handler=LiftLockout");

        Assert.DoesNotContain("Locked out", await admin.GetStringAsync("/users"));
        Assert.Equal((Ilka, 1), (await WhoAsync(await SignedInAsync(UserName)), await TimesInHistoryAsync("Lock-out lifted")));
    }

    [Fact]
    public async Task A_lock_out_that_has_run_out_no_longer_shows()
    {
        await LockOutAsync(Ilka);
        Club.Clock.Advance(TimeSpan.FromMinutes(15));

        Assert.Null((await Club.SendAsync(new GetUserStanding(_id))).LockedOutUntil);
    }

    private async Task LockOutAsync(string name)
    {
        // Nine failures are written in, since each costs a password hash.
        await Club.SendAsync(new CheckPassword(name, "mistyped"), Actor.Anonymous);
        await Club.QueryAsync<int>("UPDATE accounts.lockouts SET failures = 9");
        await Club.SendAsync(new CheckPassword(name, "mistyped"), Actor.Anonymous);
        Assert.Equal("locked_out", (await Club.RefusalAsync(new CheckPassword(name, TestAccounts.Password), Actor.Anonymous)).Code);
    }
}
