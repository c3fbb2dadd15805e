using System.Globalization;
using Mila.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
int[] sizes = args.Length > 1 ? [.. args[1..].Select(int.Parse)] : [1_000, 10_000, 100_000];
List<OrderedDictionary<string, double>> results = [];
foreach (var size in sizes)
{
    await using var club = await RunningClub.StartAsync(Path.GetFullPath(args[0]));
    results.Add(await new Measurements(club, size).TakeAsync());
}

Console.WriteLine($"| Work | {string.Join(" | ", sizes.Select(size => $"{size:N0} members"))} |");
Console.WriteLine($"|---|{string.Concat(sizes.Select(_ => "--:|"))}");
foreach (var work in results[0].Keys)
{
    Console.WriteLine($"| {work} | {string.Join(" | ", results.Select(result => result[work].ToString(result[work] is < 100 and not 0 ? "N1" : "N0", null)))} |");
}
