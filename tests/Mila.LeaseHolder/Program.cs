using System.Runtime.InteropServices;
using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Operations.Storage;
using Npgsql;

// Stands in for Mila where the storage tests need a process to signal or kill.
// It holds a lease until its input ends or Ctrl-C arrives, and then asks the database one last question.

var interrupted = new TaskCompletionSource();
using var ctrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = interrupted.TrySetResult());

var environment = new ConfigurationBuilder().AddEnvironmentVariables().Build();
await using var lease = await DatabaseLease.OpenAsync(environment, DataFolder.Locate(environment), CancellationToken.None);
Console.WriteLine("open");

await Task.WhenAny(interrupted.Task, Task.Run(Console.In.ReadToEnd));

await using var source = NpgsqlDataSource.Create(lease.ConnectionString);
await using var question = source.CreateCommand("SELECT 'finished'");
Console.WriteLine(await question.ExecuteScalarAsync());
