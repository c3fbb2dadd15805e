using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Npgsql;

namespace Mila.Modules.Tests.Accounts;

public sealed class UserTests : ClubTest
{
    [Fact]
    public async Task No_two_users_share_an_address_in_whichever_letter_case()
    {
        await Club.SendAsync(new CreateUser("Jörg@Example.org", null));

        Assert.Equal("taken", (await Club.RefusalAsync(new CreateUser(" JÖRG@example.ORG ", null))).Code);
        var pastTheCheck = await Assert.ThrowsAsync<PostgresException>(() => Club.QueryAsync<int>("""
            INSERT INTO accounts.users (id, email, email_key, is_confirmed, is_disabled, totp_step, recovery_code_hashes, created_at)
            VALUES (gen_random_uuid(), 'jörg@example.org', 'jörg@example.org', true, false, 0, '{}', now())
            """));
        Assert.Equal(PostgresErrorCodes.UniqueViolation, pastTheCheck.SqlState);
    }

    [Fact]
    public async Task The_system_actor_keeps_its_address_to_itself()
    {
        Assert.Equal("reserved", (await Club.RefusalAsync(new CreateUser("System@mila.local", null))).Code);

        await Club.SendAsync(new CreateUser("ilka@example.org", null));
        Club.Environment["SYSTEM_ACTOR_EMAIL"] = "Ilka@example.org";
        var start = await Club.RunAsync("settings", "list");

        Assert.Equal(3, start.ExitCode);
        Assert.Contains("SYSTEM_ACTOR_EMAIL", start.Messages);
    }

    [Fact]
    public async Task A_wrong_address_and_a_mistyped_password_are_named_together()
    {
        var refused = await Club.TryAsync(new CreateUser("ilka", new("one password", "another password")));

        Assert.Equal(["email", "repeated_password"], refused.Errors.Select(error => error.Field));
    }

    [Fact]
    public async Task Only_admins_create_users()
    {
        var refusal = await Club.RefusalAsync(new CreateUser("ilka@example.org", null), TestClub.ActorWith(PermissionSet.NormalUser));

        Assert.Equal(ErrorKind.Forbidden, refusal.Kind);
    }

    [Fact]
    public async Task The_command_takes_the_password_from_standard_input_as_it_is()
    {
        var added = await Club.RunAsync(["users", "add", "admin@localhost", "--role", "admin", "--password-stdin"], " with spaces \r\n");

        Assert.Equal(0, added.ExitCode);
        Assert.NotNull(await Club.SendAsync(new CheckPassword("admin@localhost", " with spaces ")));
        Assert.Null(await Club.SendAsync(new CheckPassword("admin@localhost", "with spaces")));
    }

    [Theory]
    [InlineData("ilka@example.org", "Kaiser", "long enough", "Choose from: Abteilungsleitung, Admin, Buchhaltung, Finanzen,")]
    [InlineData("ilka@example.org", "Admin", "short", "at least 8 characters")]
    [InlineData("ilka@example.org", "Admin", "", "Please enter a password")]
    [InlineData("ilka", "Admin", "long enough", "is not an e-mail address")]
    public async Task A_refused_command_names_the_cause_and_adds_nobody(string email, string role, string password, string cause)
    {
        var refused = await Club.RunAsync(["users", "add", email, "--role", role, "--password-stdin"], password);

        Assert.Equal((1, ""), (refused.ExitCode, refused.Output));
        Assert.Contains(cause, refused.Messages);
        Assert.Empty(await Club.QueryAsync<string>("SELECT email FROM accounts.users"));
    }
}
