using System.Diagnostics;
using System.Globalization;
using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Operations.Storage;
using Npgsql;

namespace Mila.Kernel.Tests.Storage;

/// <summary>A data folder inside a temporary folder that only its owner can enter.</summary>
public sealed class Scratch : IAsyncDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("mila-").FullName;

    public string Name { get; set; } = "data";

    public DataFolder Folder => new(Path.Combine(Root, Name));

    public string Cluster => Path.Combine(Folder.Path, "database", "cluster");

    public string PidFile => Path.Combine(Cluster, "postmaster.pid");

    public bool ServerRuns => File.Exists(PidFile);

    public int ServerId => int.Parse(File.ReadLines(PidFile).First(), CultureInfo.InvariantCulture);

    public static IConfiguration Variables(params (string Name, string? Value)[] variables) =>
        new ConfigurationBuilder().AddInMemoryCollection(variables.ToDictionary()).Build();

    public static async Task<string?> AskAsync(DatabaseLease lease, string sql)
    {
        await using var source = NpgsqlDataSource.Create(lease.ConnectionString);
        await using var command = source.CreateCommand(sql);
        return Convert.ToString(await command.ExecuteScalarAsync(), CultureInfo.InvariantCulture);
    }

    public static async Task<bool> SucceedsAsync(params string[] command)
    {
        using var process = Process.Start(command[0], command[1..]);
        await process.WaitForExitAsync();
        return process.ExitCode == 0;
    }

    public static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!await condition())
        {
            await Task.Delay(20, patience.Token);
        }
    }

    public Task<DatabaseLease> OpenAsync(params (string, string?)[] variables) =>
        DatabaseLease.OpenAsync(Variables(variables), Folder, CancellationToken.None);

    public async ValueTask DisposeAsync()
    {
        // A failed test may have left its server behind.
        if (ServerRuns)
        {
            await (await OpenAsync()).DisposeAsync();
        }

        Directory.Delete(Root, recursive: true);
    }
}
