using CsCheck;
using Mila.SharedKernel;
using Mila.SharedKernel.Operations.Storage;
using Npgsql;

namespace Mila.Kernel.Tests.Storage;

public sealed class DatabaseUrlTests
{
    [Theory]
    [InlineData("postgres://anna:pw@db:6543/club", "Host=db;Port=6543;Username=anna;Password=pw;Database=club")]
    [InlineData("postgresql://a%40b:p@s:s+#@db/f%C3%B6", "Host=db;Username=a@b;Password=p@s:s+#;Database=fö")]
    [InlineData("postgres://[::1]:6543/club", "Host=::1;Port=6543;Database=club")]
    [InlineData("postgres://[::1]", "Host=::1")]
    [InlineData("postgres://a:1,b:2?target_session_attrs=read-write", "Host=a:1,b:2;Target Session Attributes=read-write")]
    [InlineData("postgres://%2Frun%2Fpostgresql/club", "Host=/run/postgresql;Database=club")]
    [InlineData("postgres://anna@/club?host=/run/postgresql&port=5433", "Host=/run/postgresql;Port=5433;Username=anna;Database=club")]
    [InlineData("postgres://db:1/club?user=a@b&dbname=other", "Host=db;Port=1;Username=a@b;Database=other")]
    [InlineData("postgres://db?sslmode=verify-full&sslrootcert=/ca.pem", "Host=db;SSL Mode=VerifyFull;Root Certificate=/ca.pem")]
    [InlineData("postgres://db?sslcert=/c&sslkey=/k&ssl=true", "Host=db;SSL Certificate=/c;SSL Key=/k;SSL Mode=Require")]
    [InlineData("postgres://db?connect_timeout=5&application_name=x", "Host=db;Timeout=5;Application Name=x")]
    [InlineData("postgres://db?channel_binding=require&options=-c%20jit%3Doff", "Host=db;Channel Binding=Require;Options='-c jit=off'")]
    [InlineData("postgres://db?keepalives=1&max_pool_size=7", "Host=db;TCP Keepalive=true;MaxPoolSize=7")]
    [InlineData("Server=db;User Id=anna;Password='a;b'", "Host=db;Username=anna;Password='a;b'")]
    public void A_URL_means_what_it_means_to_PostgreSQL(string url, string expected) => Assert.Equal(
        Pairs(new(expected) { GssEncryptionMode = GssEncryptionMode.Disable }),
        Pairs(DatabaseUrl.Parse(url)));

    [Theory]
    [InlineData("postgres://db?gssencmode=require")]
    [InlineData("Host=db;GssEncryptionMode=Require")]
    public void Kerberos_is_used_where_it_is_asked_for(string url) =>
        Assert.Equal(GssEncryptionMode.Require, DatabaseUrl.Parse(url).GssEncryptionMode);

    [Fact]
    public void Any_password_survives_percent_encoding() => Gen.String[Gen.Char["aä€ :/?#@%&=+;'\"\\,"], 1, 20].Sample(
        password => password == new NpgsqlConnectionStringBuilder(
            DatabaseUrl.Parse($"postgres://anna:{Uri.EscapeDataString(password)}@db/club").ConnectionString).Password,
        seed: "0N0XIzNsQ0O2");

    [Theory]
    [InlineData("mysql://anna:hush@db/club", "must look like")]
    [InlineData("postgres://anna:hush/hush@db/club", "%2F")]
    [InlineData("postgres://anna:12/hush@db/club", "%2F")]
    [InlineData("postgres://anna:12?hush@db/club", "%3F")]
    [InlineData("postgres://anna:hush", "must look like")]
    [InlineData("postgres://anna:hush@db:99999/club", "\"port\"")]
    [InlineData("postgres://anna:hush@db:0/club", "\"port\"")]
    [InlineData("postgres://anna:hush@/club", "names no host")]
    [InlineData("postgres://anna:hush@db/club?sslmode=maybe", "\"sslmode\"")]
    [InlineData("postgres://anna:hush@db/club?connect_timeout=soon", "\"connect_timeout\"")]
    [InlineData("postgres://anna:hush@db/club?colour=hush", "\"colour\"")]
    [InlineData("Host=db;Password=a;hush=hush", "must look like")]
    [InlineData("Host=db;Port=hush", "must look like")]
    public void A_mistyped_URL_is_explained_without_its_password(string url, string explanation)
    {
        var failure = Assert.Throws<EnvironmentException>(() => DatabaseUrl.Parse(url));

        Assert.Contains(explanation, failure.Message);
        Assert.DoesNotContain("hush", failure.ToString());
    }

    private static string[] Pairs(NpgsqlConnectionStringBuilder settings) => [.. settings.ConnectionString.Split(';').Order()];
}
