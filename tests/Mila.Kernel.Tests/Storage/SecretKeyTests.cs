using Mila.SharedKernel;
using Mila.SharedKernel.Operations.Storage;
using static Mila.Kernel.Tests.Storage.Scratch;

namespace Mila.Kernel.Tests.Storage;

public sealed class SecretKeyTests : IAsyncDisposable
{
    private readonly Scratch _scratch = new();

    private string KeyFile => Path.Combine(_scratch.Folder.Path, "secret-key");

    [Fact]
    public async Task Milas_that_start_together_get_one_key_that_only_its_owner_can_read()
    {
        using var together = new Barrier(8);

        var keys = await Task.WhenAll(Enumerable.Range(0, together.ParticipantCount).Select(_ => Task.Factory.StartNew(
            () =>
            {
                together.SignalAndWait();
                return Fingerprint();
            },
            TaskCreationOptions.LongRunning)));

        Assert.Equal([Fingerprint()], keys.Distinct());
        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(KeyFile));
        }
    }

    [Fact]
    public void A_given_key_is_the_same_from_a_file_and_needs_no_data_folder()
    {
        var key = new string('k', 32);
        var file = Path.Combine(_scratch.Root, "key");
        File.WriteAllText(file, $"{key}\r\n");

        Assert.Equal(Fingerprint(("MILA_SECRET_KEY", key)), Fingerprint(("MILA_SECRET_KEY", " "), ("MILA_SECRET_KEY_FILE", file)));
        Assert.False(Directory.Exists(_scratch.Folder.Path));
    }

    [Theory]
    [InlineData("MILA_SECRET_KEY", "only thirty-one characters long", "32 characters or more")]
    [InlineData("MILA_SECRET_KEY_FILE", "no-such-file", "no-such-file, which cannot be read")]
    public void A_key_that_will_not_do_is_refused(string name, string value, string cause) =>
        Assert.Contains(cause, Assert.Throws<EnvironmentException>(() => Fingerprint((name, value))).Message);

    [Fact]
    public void A_damaged_key_is_reported_and_never_replaced()
    {
        Fingerprint();
        File.WriteAllText(KeyFile, "short");

        Assert.Contains("is damaged", Assert.Throws<EnvironmentException>(() => Fingerprint()).Message);
        Assert.Equal("short", File.ReadAllText(KeyFile));
    }

    public ValueTask DisposeAsync() => _scratch.DisposeAsync();

    private string Fingerprint(params (string, string?)[] variables) =>
        Convert.ToHexString(SecretKeyLoader.Load(Variables(variables), _scratch.Folder).Derive("test"));
}
