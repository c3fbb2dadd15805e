namespace Mila.Modules.Tests.Host;

public sealed class ClubNameTests : ClubTest
{
    [Fact]
    public async Task A_name_that_is_set_cannot_be_emptied()
    {
        await Club.SetAsync("club.name", "");
        await Club.SetAsync("club.name", "TSV Grün");

        var command = await Club.RunAsync("settings", "set", "club.name", " ");
        var page = await (await Club.SignedInClientAsync()).SubmitAsync("/settings", ("Input.Name", ""));

        Assert.Equal(1, command.ExitCode);
        Assert.Contains("name cannot be empty", command.Messages);
        Assert.Contains("name cannot be empty", await page.Content.ReadAsStringAsync());
        Assert.Contains("TSV Grün", (await Club.RunAsync("settings", "list")).Output);
    }
}
