using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;

namespace Mila.Modules.Tests.Accounts;

public sealed class PasswordTests : ClubTest
{
    private const string Ilka = "ilka@example.org";

    [Fact]
    public async Task Ten_wrong_passwords_lock_an_address_for_15_minutes()
    {
        await Club.AddUserAsync(Ilka, "Mitglied");
        await Club.AddUserAsync("timo@example.org", "Mitglied");
        await FailAsync(10);

        Club.Clock.Advance(TimeSpan.FromMinutes(14));
        Assert.Equal("locked_out", await AttemptAsync("ILKA@example.org", TestAccounts.Password));
        Assert.Equal("accepted", await AttemptAsync("timo@example.org", TestAccounts.Password));

        Club.Clock.Advance(TimeSpan.FromMinutes(1));
        await FailAsync(1);
        Assert.Equal("accepted", await AttemptAsync(Ilka, TestAccounts.Password));
    }

    [Fact]
    public async Task The_right_password_clears_the_count()
    {
        await Club.AddUserAsync(Ilka, "Mitglied");
        await FailAsync(9);

        Assert.Equal("accepted", await AttemptAsync(Ilka, TestAccounts.Password));

        await FailAsync(10);
    }

    [Fact]
    public async Task Attempts_at_the_same_moment_are_all_counted()
    {
        await Club.AddUserAsync(Ilka, "Mitglied");

        var answers = await Task.WhenAll(Enumerable.Range(0, 13).Select(_ => AttemptAsync(Ilka, "wrong")));

        Assert.Equal([.. Enumerable.Repeat("locked_out", 3), .. Enumerable.Repeat("wrong", 10)], answers.Order());
    }

    [Fact]
    public async Task Neither_the_answers_nor_the_work_tell_whether_an_address_exists()
    {
        var hasher = new CountingHasher();
        Club.Adjust = services => services.AddSingleton<IPasswordHasher<User>>(hasher);
        await Club.AddUserAsync(Ilka, "Mitglied");
        await Club.SendAsync(new CreateUser("no-password@example.org", null));

        List<string> histories = [];
        foreach (var address in new[] { Ilka, "no-password@example.org", "nobody@example.org", "system@mila.local" })
        {
            var (answers, hashesBefore) = (new List<string>(), hasher.Runs);
            var statements = await Club.Log.StatementsOfAsync(async () =>
            {
                while (answers.Count < 11)
                {
                    answers.Add(await AttemptAsync(address, "wrong"));
                }
            });
            histories.Add($"{answers[0]} {answers[^1]}, {hasher.Runs - hashesBefore} hashes, {statements.Count} statements");
        }

        Assert.StartsWith("wrong locked_out, 10 hashes", Assert.Single(histories.Distinct()));
    }

    [Fact]
    public async Task A_hash_that_has_become_too_weak_is_renewed_at_sign_in()
    {
        await Club.AddUserAsync(Ilka, "Mitglied");
        var weak = await StoredHashAsync();
        Club.Adjust = services => services.Configure<PasswordHasherOptions>(options => options.IterationCount = 20);

        await (await Club.ServeAsync()).CreateClient().SignInAsync(Ilka);

        Assert.NotEqual(weak, await StoredHashAsync());
        Assert.Equal("accepted", await AttemptAsync(Ilka, TestAccounts.Password));
    }

    private async Task<string> StoredHashAsync() => (await Club.QueryAsync<string>("SELECT password_hash FROM accounts.users")).Single();

    private async Task FailAsync(int times)
    {
        for (var attempt = 0; attempt < times; attempt++)
        {
            Assert.Equal("wrong", await AttemptAsync(Ilka, "wrong"));
        }
    }

    private async Task<string> AttemptAsync(string email, string password) =>
        await Club.TryAsync(new CheckPassword(email, password), Actor.Anonymous) switch
        {
            { Errors: [var refusal] } => refusal.Code,
            { Value: null } => "wrong",
            _ => "accepted",
        };

    private sealed class CountingHasher() : PasswordHasher<User>(Options.Create(new PasswordHasherOptions { IterationCount = 10 }))
    {
        public int Runs { get; private set; }

        public override string HashPassword(User user, string password)
        {
            Runs++;
            return base.HashPassword(user, password);
        }

        public override PasswordVerificationResult VerifyHashedPassword(User user, string hashedPassword, string providedPassword)
        {
            Runs++;
            return base.VerifyHashedPassword(user, hashedPassword, providedPassword);
        }
    }
}
