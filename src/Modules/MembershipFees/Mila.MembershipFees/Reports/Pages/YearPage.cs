using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.TagHelpers;

namespace Mila.MembershipFees.Reports.Pages;

/// <summary>A report of one fee year: the running one unless another, or <c>all</c>, is asked for.</summary>
internal abstract class YearPage : MilaPage
{
    public override Permission Permission => FeePermissions.ReadAll;

    public IReadOnlyList<Period> Years { get; private set; } = [];

    /// <summary>A fee year goes by the number of the year in which it ends.</summary>
    public IEnumerable<Choice> YearChoices(CycleFilter filter, Translator translator) => Years.Union(
        filter.FeeYear is { } shown ? [shown] : [])
        .OrderByDescending(year => year.End)
        .Select(year => new Choice(year.End.Year, translator[year.Name]))
        .Append(new("all", translator["All"]));

    protected async Task<CycleFilter> ReadYearAsync()
    {
        var running = await AskAsync(new GetFeeYear());
        int? year = Request.Query["year"] == "all" ? null : NumberIn("year", 1900, 2200) ?? running.End.Year;
        return new(year) { YearStarts = running.Start.Month };
    }

    protected async Task LoadYearsAsync(CycleFilter filter) => Years = await AskAsync(new ListBilledYears(filter.YearStarts));

    protected int? NumberIn(string parameter, int min, int max) =>
        int.TryParse(Request.Query[parameter], out var number) && number >= min && number <= max ? number : null;
}
