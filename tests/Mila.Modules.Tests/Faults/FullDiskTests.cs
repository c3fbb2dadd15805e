using System.Net;
using System.Text;
using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Operations.Storage;

namespace Mila.Modules.Tests.Faults;

public sealed class FullDiskTests : ClubTest
{
    [Fact]
    public async Task A_full_database_disk_is_named_loses_nothing_and_is_over_once_there_is_room()
    {
        await using var disk = await SmallDisk.MountAsync(megabytes: 256);
        await using var club = await TestClub.CreateEmbeddedAsync(Path.Combine(disk.Folder, "data"));
        await club.AddMemberAsync("Ilka Brandhoff");
        using var api = await club.ApiAsync();
        var list = "email\n" + string.Concat(Enumerable.Range(1, 300).Select(number => $"m{number}@example.org\n"));
        var file = club.WriteFile("list.csv", Encoding.UTF8.GetBytes(list));
        await disk.FillAsync();

        var command = await club.RunAsync("members", "import", file);
        var call = await api.PostAsync("member-imports", new StringContent(list));

        Assert.Contains("disk is full", command.Messages);
        Assert.Contains("disk_full", await call.Content.ReadAsStringAsync());
        Assert.Equal((3, HttpStatusCode.ServiceUnavailable), (command.ExitCode, call.StatusCode));

        disk.Free();
        await Eventually.TrueAsync(async () => await club.NamesAsync() is ["Ilka Brandhoff"]);
        Assert.Equal(0, (await club.RunAsync("members", "import", file)).ExitCode);
        Assert.Equal("301", (await api.CallAsync("GET members"))["total"]);
    }

    [Fact]
    public async Task A_start_on_a_full_disk_names_the_cause_and_works_once_there_is_room()
    {
        await using var disk = await SmallDisk.MountAsync(megabytes: 256);
        var environment = new ConfigurationBuilder().Build();
        await OpenAndCloseAsync();
        await disk.FillAsync();

        Assert.Matches("disk is full|No space left", (await Assert.ThrowsAsync<EnvironmentException>(OpenAndCloseAsync)).Message);

        disk.Free();
        await OpenAndCloseAsync();

        async Task OpenAndCloseAsync() =>
            await (await DatabaseLease.OpenAsync(environment, new(Path.Combine(disk.Folder, "data")), default)).DisposeAsync();
    }

    [Fact]
    public async Task A_backup_onto_a_full_disk_says_so_and_leaves_the_earlier_one_as_it_was()
    {
        await using var disk = await SmallDisk.MountAsync(megabytes: 1);
        var file = Path.Combine(disk.Folder, "club.zip");
        await Club.RunAsync("backup", file);
        var earlier = await File.ReadAllBytesAsync(file);
        await Club.AddMemberAsync();
        await disk.FillAsync();

        var outcome = await Club.RunAsync("backup", file);

        Assert.Contains($"could not write the backup {file}: No space left", outcome.Messages);
        Assert.Equal(3, outcome.ExitCode);
        Assert.Equal(earlier, await File.ReadAllBytesAsync(file));
        disk.Free();
        Assert.Equal([file], Directory.GetFiles(disk.Folder));
    }

    [Fact]
    public async Task A_debit_file_that_finds_no_room_says_that_the_run_exists_and_where_its_file_is()
    {
        await using var disk = await SmallDisk.MountAsync(megabytes: 1);
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        await Club.AddPayerAsync("Ilka Brandhoff");
        await disk.FillAsync();

        var outcome = await Club.RunAsync("debits", "create", "--collect-on", "2025-07-01", "--out", Path.Combine(disk.Folder, "run.xml"));

        var run = Assert.Single(await Club.QueryAsync<Guid>("SELECT run_id FROM payments.debit_files"));
        Assert.Matches($"(?s)/debits/{run}.*No space left", outcome.Messages);
        Assert.Equal(3, outcome.ExitCode);
        Assert.Empty(Directory.GetFiles(disk.Folder, "run.*"));
    }
}
