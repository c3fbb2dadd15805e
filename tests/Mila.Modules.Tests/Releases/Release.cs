using System.CommandLine;
using Microsoft.Extensions.Configuration;
using Mila.Host;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Modules.Tests.Releases;

/// <summary>What a release has promised, as stored in the folder named after its version.</summary>
internal sealed record Release(string Version)
{
    public const string DemoClub = "demo-club";
    public const string MoneyClub = "money-club";

    private static readonly string Home = Path.Combine(Repository.Root, "tests", "releases");

    public static string PresentVersion { get; } = typeof(MilaModules).Assembly.GetName().Version!.ToString(3);

    public static IEnumerable<string> Versions => new DirectoryInfo(Home).EnumerateDirectories().Select(folder => folder.Name);

    public static IReadOnlyList<string> Clubs { get; } = [DemoClub, MoneyClub];

    public string Folder { get; init; } = Path.Combine(Home, Version);

    public string ApiDocument => Path.Combine(Folder, "openapi.json");

    public string Help => Path.Combine(Folder, "help.txt");

    /// <summary>The SQL with which the release set up an empty database.</summary>
    public string Schema => Path.Combine(Folder, "schema.sql");

    /// <summary>A bank statement that the money club has imported.</summary>
    public string Statement => Path.Combine(Folder, "statement.xml");

    public string BackupOf(string club) => Path.Combine(Folder, $"{club}.zip");

    public string FactsOf(string club) => Path.Combine(Folder, $"{club}.facts");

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
}
