using System.Globalization;

namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>What a server wrote about itself. The file outlives a crash.</summary>
internal sealed record PidFile(int ProcessId, int Port, bool IsReady)
{
    public const string Name = "postmaster.pid";

    public static PidFile? Read(Cluster cluster)
    {
        try
        {
            using var reader = new StreamReader(
                File.Open(Path.Combine(cluster.Path, Name), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            return reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries) is [var id, _, _, var port, _, _, _, var status, ..]
                ? new(int.Parse(id, CultureInfo.InvariantCulture), int.Parse(port, CultureInfo.InvariantCulture), status == "ready")
                : null;
        }
        catch (Exception exception) when (exception is FileNotFoundException or FormatException)
        {
            return null;
        }
    }
}
