namespace Mila.Testing;

public static class Repository
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static IEnumerable<string> SourceFiles(string pattern) =>
        Directory.EnumerateFiles(Path.Combine(Root, "src"), pattern, SearchOption.AllDirectories);

    /// <summary>A made-up file under <c>tests/samples</c>.</summary>
    public static string Sample(string relativePath) => Path.Combine(Root, "tests", "samples", relativePath);

    /// <summary>A public sample under <c>MILA_REFERENCE_DATA</c>. Without that folder the test reports a skip.</summary>
    public static string ReferenceFile(string relativePath)
    {
        var folder = Environment.GetEnvironmentVariable("MILA_REFERENCE_DATA");
        Assert.SkipUnless(Directory.Exists(folder), "MILA_REFERENCE_DATA names no folder.");
        return Path.Combine(folder, relativePath);
    }

    private static string FindRoot(DirectoryInfo folder) =>
        folder.EnumerateFiles("Mila.sln").Any() ? folder.FullName : FindRoot(folder.Parent!);
}
