using System.Diagnostics;
using System.Text;
using Mila.SharedKernel.Operations.Backups;

namespace Mila.Modules.Tests.Trust;

public sealed class EncryptedBackupTests : ClubTest
{
    private const string Passphrase = "fünf grüne Äpfel im Chor";

    private string Backups => Path.Combine(Club.Environment["MILA_DATA_DIR"]!, "backups");

    [Theory]
    [InlineData(Passphrase + "\r\n")]
    [InlineData("\uFEFFfu\u0308nf gru\u0308ne A\u0308pfel im Chor")]
    public async Task A_backup_restores_with_its_passphrase_however_the_file_spells_it(string saved)
    {
        var file = await BackUpAsync();
        await using var other = await TestClub.CreateAsync();

        var outcome = await other.RunAsync("restore", file, "--passphrase-file", other.WriteFile("words", Encoding.UTF8.GetBytes(saved)));

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Messages));
        Assert.Equal(["Ilka Brandhoff"], await other.NamesAsync());
        Assert.DoesNotContain("membership.members", File.ReadAllText(file, Encoding.Latin1));
    }

    [Fact]
    public async Task Without_the_right_passphrase_nothing_is_restored()
    {
        var file = await BackUpAsync();
        var before = await Club.RowsAsync();

        var none = await Club.RunAsync("restore", file, "--replace");
        var wrong = await RestoreAsync(file, "sechs rote Birnen im Chor");

        Assert.Equal((1, 1), (none.ExitCode, wrong.ExitCode));
        Assert.Contains("--passphrase-file", none.Messages);
        Assert.Contains("passphrase does not open", wrong.Messages);
        Assert.Equal(before, await Club.RowsAsync());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_altered_or_shortened_backup_is_refused(bool shortened)
    {
        var file = await BackUpAsync();
        var bytes = File.ReadAllBytes(file);
        bytes[^1] ^= 1;
        File.WriteAllBytes(file, shortened ? bytes[..^100] : bytes);

        var outcome = await RestoreAsync(file, Passphrase);

        Assert.Equal((1, true), (outcome.ExitCode, outcome.Messages.Contains("damaged")));
    }

    [Fact]
    public async Task GnuPG_opens_the_backup()
    {
        var file = await BackUpAsync();
        var (home, zip) = (Path.GetDirectoryName(file)!, file + ".zip");
        string[] options =
            ["--homedir", home, "--batch", "--no-permission-warning", "--quiet", "--no-autostart", "--pinentry-mode", "loopback"];

        using var gpg = Process.Start("gpg", [.. options, "--passphrase", Passphrase, "--output", zip, "--decrypt", file]);
        await gpg.WaitForExitAsync();

        using var backup = BackupFile.OpenVerified(zip);
        Assert.Equal(1, backup.Manifest.Tables.Single(table => table.Name == "membership.members").Rows);
    }

    [Fact]
    public async Task Backups_that_Mila_makes_itself_are_encrypted_and_plain_ones_make_room()
    {
        await Club.SetAsync("backups.keep", "2");
        await NightAsync("2025-06-15 00:30");
        await NightAsync("2025-06-16 00:30");
        await Club.SetAsync("backups.passphrase", Passphrase);

        await NightAsync("2025-06-17 00:30");

        Assert.Equal(
            [("nightly-2025-06-16.zip", false), ("nightly-2025-06-17.zip.gpg", true)],
            Directory.GetFiles(Backups).Order().Select(file => (Path.GetFileName(file), BackupCipher.IsEncrypted(file))));

        async Task NightAsync(string time)
        {
            Club.SetTime(time);
            await Club.SendAsync(new MakeNightlyBackup());
        }
    }

    [Theory]
    [InlineData(Passphrase, Passphrase, null)]
    [InlineData(Passphrase, Passphrase + "s", "passphrases differ")]
    [InlineData("Chor", "Chor", "at least 12")]
    public async Task The_page_takes_a_long_passphrase_that_is_typed_twice(string typed, string again, string? complaint)
    {
        using var admin = await Club.SignedInClientAsync();

        var saved = await admin.PostAsync(
            "/settings/backups?handler=Passphrase",
            await admin.FillFormAsync("/settings/backups", ("Passphrase", typed), ("PassphraseAgain", again)));

        var download = await admin.PostAsync("/settings/backups?handler=Download", await admin.FillFormAsync("/settings/backups"));
        var file = Club.WriteFile("download", await download.Content.ReadAsByteArrayAsync());
        Assert.Contains(complaint ?? "", await saved.Content.ReadAsStringAsync());
        Assert.Equal(complaint is null, BackupCipher.IsEncrypted(file));
        Assert.EndsWith(complaint is null ? ".zip.gpg" : ".zip", download.Content.Headers.ContentDisposition!.FileNameStar);
        Assert.DoesNotContain(await Club.RowsAsync(), row => row.Contains(Passphrase));
    }

    private Task<CommandOutcome> RestoreAsync(string file, string passphrase) =>
        Club.RunAsync("restore", file, "--replace", "--passphrase-file", Club.WriteFile("words", Encoding.UTF8.GetBytes(passphrase)));

    private async Task<string> BackUpAsync()
    {
        await Club.AddMemberAsync("Ilka Brandhoff");
        await Club.SetAsync("backups.passphrase", Passphrase);
        var file = Club.WriteFile("club.zip.gpg", []);
        Assert.Contains("It is encrypted", (await Club.RunAsync("backup", file)).Output);
        return file;
    }
}
