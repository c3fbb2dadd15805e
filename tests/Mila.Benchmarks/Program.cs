using System.Globalization;
using Mila.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var (mila, emptyApp) = (Path.GetFullPath(args[0]), Path.GetFullPath(args[1]));
const string Letters = "letters";
string[] wanted = args.Length > 2 ? args[2..] : [$"{Targets.Small}", $"{Targets.Medium}", $"{Targets.Large}", Letters];
int[] sizes = [.. wanted.Where(word => word != Letters).Select(int.Parse)];

var figures = new Figures();
foreach (var size in sizes)
{
    await using var club = await RunningClub.StartAsync(mila);
    var run = new Run(club, size, figures);
    await RegisterWork.MeasureAsync(run);
    await MoneyWork.MeasureAsync(run);
    if (size == sizes.Max())
    {
        await ManyClients.MeasureAsync(run);
    }

    await StartWork.MeasureAsync(run, emptyApp);
    await UpdateWork.MeasureAsync(run);
}

if (sizes.Contains(Targets.Medium))
{
    await using var club = await RunningClub.StartAsync(mila);
    await RegisterWork.MeasureWithoutFeesAsync(new(club, Targets.Medium, figures));
}

if (wanted.Contains(Letters))
{
    await using var club = await RunningClub.StartAsync(mila);
    await LetterWork.MeasureAsync(new(club, Targets.Letters, figures));
    sizes = [.. sizes.Union([Targets.Letters])];
}

Console.WriteLine(figures.Table(sizes));
Console.WriteLine(Targets.Table(figures));
