using Mila.SharedKernel;
using Mila.SharedKernel.Operations.Storage;
using Npgsql;
using static Mila.Kernel.Tests.Storage.Scratch;

namespace Mila.Kernel.Tests.Storage;

/// <summary>An embedded cluster plays the hoster's server.</summary>
public sealed class ExternalDatabaseTests(ExternalDatabaseTests.Hoster hoster) : IClassFixture<ExternalDatabaseTests.Hoster>
{
    [Fact]
    public async Task A_server_named_in_a_file_is_used_and_left_running_and_no_data_folder_is_made()
    {
        await using var scratch = new Scratch();
        var file = Path.Combine(scratch.Root, "url");
        await File.WriteAllTextAsync(file, $"postgres://club:hu%2Fsh@{hoster.Address}/club\n");

        var lease = await scratch.OpenAsync(("DATABASE_URL_FILE", file));
        await lease.DisposeAsync();

        Assert.False(lease.IsEmbedded);
        Assert.Equal("club", await AskAsync(lease, "SELECT current_user"));
        Assert.False(Directory.Exists(scratch.Folder.Path));
    }

    [Theory]
    [InlineData("club:hush@{0}/club", "Check the user name, the password")]
    [InlineData("club@{0}/club", "password")]
    [InlineData("club:hu%2Fsh@{0}/missing", "Create it")]
    [InlineData("club:hu%2Fsh@{0}/latin", "encoding LATIN1")]
    [InlineData("club:hush@/club?host={1}", "Check that the server runs")]
    public async Task A_server_that_will_not_do_is_explained_without_the_password(string url, string advice)
    {
        await using var scratch = new Scratch();
        var complete = "postgres://" + url.Replace("{0}", hoster.Address).Replace("{1}", Uri.EscapeDataString(scratch.Root));

        var failure = await Assert.ThrowsAsync<EnvironmentException>(() => scratch.OpenAsync(("DATABASE_URL", complete)));

        Assert.Contains(advice, failure.Message);
        Assert.DoesNotMatch("hu(/|%2F)?sh", failure.ToString());
    }

    [Fact]
    public void PostgreSQL_15_is_the_oldest_that_will_do()
    {
        ExternalServer.Check(new(15, 0), "UTF8");

        Assert.Contains("15 or later", Assert.Throws<EnvironmentException>(() => ExternalServer.Check(new(14, 19), "UTF8")).Message);
    }

    public sealed class Hoster : IAsyncLifetime
    {
        private readonly Scratch _scratch = new();
        private DatabaseLease _lease = null!;

        public string Address { get; private set; } = "";

        public async ValueTask InitializeAsync()
        {
            _lease = await _scratch.OpenAsync();
            var settings = new NpgsqlConnectionStringBuilder(_lease.ConnectionString);
            Address = $"{Uri.EscapeDataString(settings.Host!)}:{settings.Port}";

            var rules = Path.Combine(_scratch.Cluster, "pg_hba.conf");
            await File.WriteAllTextAsync(rules, "local all club scram-sha-256\n" + await File.ReadAllTextAsync(rules));
            await AskAsync(_lease, "SELECT pg_reload_conf()");
            await AskAsync(_lease, "CREATE ROLE club LOGIN PASSWORD 'hu/sh'");
            await AskAsync(_lease, "CREATE DATABASE club OWNER club");
            await AskAsync(_lease, "CREATE DATABASE latin ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C' TEMPLATE template0");
        }

        public async ValueTask DisposeAsync()
        {
            await _lease.DisposeAsync();
            await _scratch.DisposeAsync();
        }
    }
}
