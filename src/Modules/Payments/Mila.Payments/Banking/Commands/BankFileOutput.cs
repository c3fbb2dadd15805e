using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Payments.Banking.Commands;

internal static class BankFileOutput
{
    /// <summary>It is opened first, so that a path that cannot be written books nothing, and takes its name once it is whole.</summary>
    /// <param name="whereItIs">For a record that was made, but whose file could not be written.</param>
    public static async Task WriteAsync(
        ConsoleSession console, FileInfo to, ICommand<Guid> create, Func<Guid, IQuery<Download>> fileOf, Func<Guid, Phrase> whereItIs)
    {
        var target = to.FullName;
        if (Directory.Exists(target))
        {
            throw new IOException($"{target} is a folder.");
        }

        var partial = $"{target}.partial";
        Guid? made = null;
        try
        {
            await using (var output = File.Create(partial))
            {
                made = await console.SendAsync(create);
                var file = await console.SendAsync(fileOf(made.Value));
                await file.WriteAsync(output, CancellationToken.None);
            }

            File.Move(partial, target, overwrite: true);
        }
        catch when (made is not null)
        {
            console.Tell(whereItIs(made.Value));
            throw;
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
