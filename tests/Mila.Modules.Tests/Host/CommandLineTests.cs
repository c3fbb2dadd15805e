namespace Mila.Modules.Tests.Host;

public sealed class CommandLineTests : ClubTest
{
    [Fact]
    public async Task A_setting_is_stored_and_listed()
    {
        Assert.Equal(0, (await Club.RunAsync("settings", "set", "club.name", "@ TSV Grün-Weiß")).ExitCode);

        var list = await Club.RunAsync("settings", "list");

        Assert.Contains("club.name=@ TSV Grün-Weiß\n", list.Output);
        Assert.Contains("club.time_zone=Europe/Berlin\n", list.Output);
    }

    [Theory]
    [InlineData("club.time_zone", "Mars/Olympus", "is not a time zone")]
    [InlineData("club.country", "Deutschland", "is not a country code")]
    [InlineData("club.colour", "green", "There is no setting “club.colour”")]
    public async Task Refused_input_exits_with_1_and_names_the_cause(string key, string value, string cause)
    {
        var outcome = await Club.RunAsync("settings", "set", key, value);

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Messages);
    }

    [Theory]
    [InlineData("frobnicate")]
    [InlineData("settings")]
    [InlineData("settings", "set", "club.name")]
    [InlineData("serve", "--urls", "nonsense")]
    public async Task Wrong_usage_exits_with_2_and_points_to_the_help(params string[] arguments)
    {
        var outcome = await Club.RunAsync(arguments);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("--help", outcome.Messages);
    }

    [Fact]
    public async Task CLUB_NAME_only_fills_an_empty_name()
    {
        Club.Environment["CLUB_NAME"] = "From the environment";
        Assert.Contains("club.name=From the environment", (await Club.RunAsync("settings", "list")).Output);

        await Club.RunAsync("settings", "set", "club.name", "Renamed");

        Assert.Contains("club.name=Renamed", (await Club.RunAsync("settings", "list")).Output);
    }

    [Fact]
    public async Task Another_secret_key_than_the_databases_stops_mila()
    {
        await Club.ServeAsync();
        Club.Environment["MILA_SECRET_KEY"] = new string('x', 32);

        var outcome = await Club.RunAsync("settings", "list");

        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("secret key does not fit", outcome.Messages);
    }
}
