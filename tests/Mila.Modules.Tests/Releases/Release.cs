using System.CommandLine;
using Microsoft.Extensions.Configuration;
using Mila.Host;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Operations.Backups;

namespace Mila.Modules.Tests.Releases;

/// <summary>What a release has promised, as stored in the folder named after its version.</summary>
internal sealed record Release(string Version)
{
    private static readonly string Home = Path.Combine(Repository.Root, "tests", "releases");

    public static Release Present { get; } = new(Manifest.PresentRelease);

    public static IEnumerable<string> Versions => new DirectoryInfo(Home).EnumerateDirectories().Select(folder => folder.Name);

    public string Folder => Path.Combine(Home, Version);

    public string Backup => Path.Combine(Folder, "demo-club.zip");

    public string ApiDocument => Path.Combine(Folder, "openapi.json");

    public string Help => Path.Combine(Folder, "help.txt");

    public static async Task<string> ReadApiDocumentAsync(TestClub club)
    {
        using var client = (await club.SharedServerAsync()).CreateClient();
        return await client.GetStringAsync("/api/v1/openapi.json");
    }

    /// <summary>The help of every command, each after a line such as <c>$ mila fees export</c>.</summary>
    public static string ReadHelp()
    {
        var installation = new Installation(MilaModules.All, new ConfigurationBuilder().Build());
        var root = new CommandLine(installation, new Terminal(TextReader.Null, Stream.Null, TextWriter.Null)).Build();
        using var help = new StringWriter();
        Write(root, []);
        return help.ToString().Replace(RootCommand.ExecutableName, "mila").ReplaceLineEndings("\n").TrimEnd() + "\n";

        void Write(Command command, string[] path)
        {
            help.WriteLine(string.Join(' ', ["$ mila", .. path]));
            root.Parse([.. path, "--help"]).Invoke(new() { Output = help });
            foreach (var subcommand in command.Subcommands)
            {
                Write(subcommand, [.. path, subcommand.Name]);
            }
        }
    }

    public async Task RecordAsync(TestClub club)
    {
        Directory.CreateDirectory(Folder);
        await club.FillDemoAsync(members: 30);
        Assert.Equal(0, (await club.RunAsync("backup", Backup)).ExitCode);
        await File.WriteAllTextAsync(ApiDocument, await ReadApiDocumentAsync(club) + "\n");
        await File.WriteAllTextAsync(Help, ReadHelp());
    }
}
