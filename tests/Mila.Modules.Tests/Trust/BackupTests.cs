using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Operations.Backups;

namespace Mila.Modules.Tests.Trust;

public sealed class BackupTests : ClubTest
{
    private static readonly string[] Transient =
        ["accounts.sign_ins", "accounts.lockouts", "accounts.allowances", "accounts.tickets", "kernel.seen_days"];

    private string Backups => Path.Combine(Club.Environment["MILA_DATA_DIR"]!, "backups");

    [Fact]
    public async Task A_restore_gives_the_same_rows_in_every_table_but_the_transient_ones()
    {
        await Club.FillDemoAsync();
        await Club.AddMemberAsync("Zoë \\N O’Brien", more: new() { Notes = "one\n\\.\ntwo" });
        await Club.QueryAsync<int>("UPDATE membership.members SET postal_code = 'against the rules'");
        await Club.QueryAsync<int>("UPDATE mail.mails SET status = 'sent'");
        using var signedIn = await Club.SignedInClientAsync();
        await using var other = await TestClub.CreateAsync(migrated: false);

        await RestoreAsync(other, await BackUpAsync());

        Assert.Equal(await Club.RowsAsync(Transient), (await other.RowsAsync()).Where(row => !row.Contains("UTC restored")));
        Assert.Equal(["Zoë \\N O’Brien"], await other.SearchAsync("zoe brien"));
    }

    [Fact]
    public async Task Restoring_over_members_needs_replace()
    {
        await Club.AddMemberAsync("Ilka Brandhoff");
        var file = await BackUpAsync();
        await Club.AddMemberAsync("Jost Weidner");

        var refused = await Club.RunAsync("restore", file);

        Assert.Equal((1, true, 2), (refused.ExitCode, refused.Messages.Contains("--replace"), (await Club.NamesAsync()).Length));
        await RestoreAsync(Club, file, "--replace");
        Assert.Equal(["Ilka Brandhoff"], await Club.NamesAsync());
    }

    [Theory]
    [InlineData("tables/membership.members.tsv")]
    [InlineData("manifest.json")]
    [InlineData(null)]
    public async Task A_damaged_backup_is_refused_and_changes_nothing(string? altered)
    {
        await Club.AddMemberAsync();
        var file = await BackUpAsync();
        var before = await Club.RowsAsync();
        if (altered is null)
        {
            File.WriteAllBytes(file, File.ReadAllBytes(file)[..^100]);
        }
        else
        {
            using var zip = ZipFile.Open(file, ZipArchiveMode.Update);
            using var entry = zip.GetEntry(altered)!.Open();
            entry.WriteByte((byte)'f');
        }

        var outcome = await Club.RunAsync("restore", file, "--replace");

        Assert.Equal((1, true), (outcome.ExitCode, outcome.Messages.Contains("damaged")));
        Assert.Equal(before, await Club.RowsAsync());
    }

    [Fact]
    public async Task A_backup_whose_manifest_has_lost_a_table_is_refused()
    {
        var file = await BackUpAsync();
        using (var zip = ZipFile.Open(file, ZipArchiveMode.Update))
        {
            using var entry = zip.GetEntry("manifest.json")!.Open();
            var manifest = JsonNode.Parse(entry)!;
            Assert.Equal(1, manifest["tables"]!.AsArray().RemoveAll(table => (string?)table!["name"] == "audit.entries"));
            entry.SetLength(0);
            JsonSerializer.Serialize(entry, manifest);
        }

        Assert.Contains("the checksum of manifest.json is wrong", (await Club.RunAsync("restore", file)).Messages);
    }

    [Fact]
    public async Task A_restore_that_fails_halfway_changes_nothing()
    {
        await Club.AddMemberAsync();
        await Club.QueryAsync<int>(
            "ALTER TABLE membership.members ALTER country DROP NOT NULL; UPDATE membership.members SET country = NULL");
        var file = await BackUpAsync();
        var before = await Club.RowsAsync();

        Assert.Equal(1, (await Club.RunAsync("restore", file, "--replace")).ExitCode);
        Assert.Equal(before, await Club.RowsAsync());
    }

    [Theory]
    [InlineData("not base64")]
    [InlineData("AAAA")]
    [InlineData("AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA")]
    public async Task A_backup_with_a_secret_that_its_own_key_does_not_open_is_refused(string sealedText)
    {
        await using var scope = (await Club.ServicesAsync()).CreateAsyncScope();
        await Club.QueryAsync<int>($"INSERT INTO kernel.data_protection_keys (name, sealed_xml) VALUES ('broken', '{sealedText}')");
        var file = Club.WriteFile("broken.zip", []);
        await scope.ServiceProvider.GetRequiredService<BackupWriter>().WriteFileAsync(file, default);

        Assert.Contains("broken cannot be decrypted", (await Club.RunAsync("restore", file)).Messages);
    }

    [Fact]
    public async Task A_backup_of_a_newer_release_is_refused()
    {
        await using var scope = (await Club.ServicesAsync()).CreateAsyncScope();
        await Club.QueryAsync<int>("INSERT INTO membership.migrations VALUES ('99990101000000_Later', '10')");
        var file = Club.WriteFile("newer.zip", []);
        await scope.ServiceProvider.GetRequiredService<BackupWriter>().WriteFileAsync(file, default);

        Assert.Contains("newer Mila", (await Club.RunAsync("restore", file)).Messages);
    }

    [Fact]
    public async Task The_embedded_database_is_backed_up_before_an_update_and_that_earlier_backup_restores_on_a_server()
    {
        await using var embedded = await TestClub.CreateAsync(migrated: false);
        var unused = embedded.ConnectionString;
        embedded.Environment.Remove("DATABASE_URL");
        await embedded.AddMemberAsync("Ilka Brandhoff");
        await using (var scope = (await embedded.ServicesAsync()).CreateAsyncScope())
        {
            var db = scope.ServiceProvider.GetRequiredService<MembershipDbContext>();
            await db.GetService<IMigrator>().MigrateAsync(db.Database.GetMigrations().First());
        }

        Assert.Equal(0, (await embedded.RunAsync("doctor")).ExitCode);

        embedded.Environment["DATABASE_URL"] = unused;
        await RestoreAsync(Club, Assert.Single(Directory.GetFiles(Path.Combine(embedded.Environment["MILA_DATA_DIR"]!, "backups"))));
        Assert.Equal(["Ilka Brandhoff"], await Club.NamesAsync());
        Assert.Contains("membership.join_requests", await Club.TablesAsync());
    }

    [Fact]
    public async Task Without_the_secret_key_all_but_the_secrets_comes_back_and_no_restored_mail_is_sent()
    {
        await Club.FillDemoAsync(5);
        await Club.SetAsync("smtp.password", "a secret");
        await Club.QueryAsync<int>(
            """
            INSERT INTO mail.mails (id, recipient, subject, text, html, attachment_ids, kind, queued_at, status, attempts)
            VALUES (gen_random_uuid(), 'a@example.org', 'Hello', '', '', '{}', 1, now(), 'waiting', 0)
            """);
        await Club.QueryAsync<int>("UPDATE accounts.users SET totp_key = 'sealed'");
        await using var other = await TestClub.CreateAsync();
        other.Environment["MILA_SECRET_KEY"] = "another key, which is also long enough";

        Assert.Contains("Enter these settings again: smtp.password.", await RestoreAsync(other, await BackUpAsync()));

        Assert.Equal(await Club.NamesAsync(), await other.NamesAsync());
        Assert.Empty(await other.QueryAsync<Guid>("SELECT id FROM accounts.users WHERE totp_key IS NOT NULL"));
        Assert.Equal(["failed"], await other.QueryAsync<string>("SELECT status FROM mail.mails WHERE subject = 'Hello'"));
        using var admin = await other.SignedInClientAsync();
        Assert.Contains("Download a backup", await admin.GetStringAsync("/settings/backups"));
    }

    [Fact]
    public async Task An_admin_downloads_a_backup_that_restores()
    {
        await Club.AddMemberAsync("Ilka Brandhoff");
        using var admin = await Club.SignedInClientAsync();
        var answer = await admin.PostAsync("/settings/backups?handler=Download", await admin.FillFormAsync("/settings/backups"));
        await using var other = await TestClub.CreateAsync();

        await RestoreAsync(other, other.WriteFile("club.zip", await answer.Content.ReadAsByteArrayAsync()));

        Assert.Equal(["Ilka Brandhoff"], await other.NamesAsync());
    }

    [Fact]
    public async Task One_backup_is_made_a_night_and_the_oldest_make_room()
    {
        await Club.SetAsync("backups.keep", "2");
        foreach (var time in new[] { "2025-06-15 00:30", "2025-06-16 00:30", "2025-06-17 00:30", "2025-06-17 01:30" })
        {
            Club.SetTime(time);
            await Club.SendAsync(new MakeNightlyBackup());
        }

        Assert.Equal(["nightly-2025-06-16.zip", "nightly-2025-06-17.zip"], Directory.GetFiles(Backups).Select(Path.GetFileName).Order());
        Assert.Contains("nightly-2025-06-17.zip", (await Club.RunAsync("doctor")).Output);
    }

    [Fact]
    public async Task A_backup_that_cannot_be_written_names_its_file()
    {
        var path = Path.Combine(Backups, "missing", "club.zip");

        var outcome = await Club.RunAsync("backup", path);

        Assert.Equal((3, true), (outcome.ExitCode, outcome.Messages.Contains(path)));
    }

    private static async Task<string> RestoreAsync(TestClub club, params string[] arguments)
    {
        var outcome = await club.RunAsync(["restore", .. arguments]);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Messages));
        return outcome.Output;
    }

    private async Task<string> BackUpAsync()
    {
        var file = Club.WriteFile("club.zip", []);
        Assert.Equal("", (await Club.RunAsync("backup", file)).Messages);
        return file;
    }
}
