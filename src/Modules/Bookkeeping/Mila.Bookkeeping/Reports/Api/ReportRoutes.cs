using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Reports.Application;
using Mila.Bookkeeping.Reports.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.Bookkeeping.Reports.Api;

internal sealed class ReportRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api) => api.MapGet("/books/report", ReadAsync);

    private static async Task<ReportJson> ReadAsync(int? year, string? from, string? until, ApiCall call)
    {
        var whole = ReportPeriod.OfYear(year ?? (await call.SendAsync(new GetBookTasks())).Calendar.Today.Year).Value;
        var period = ReportPeriod.Of(
            from is null ? whole.From : Dates.Parse(from, "from").Value, until is null ? whole.Until : Dates.Parse(until, "until").Value);
        return ReportJson.Of(await call.SendAsync(new GetReport(period.Value)));
    }
}

/// <param name="Categories">Those with entries in the period. Moves are in none.</param>
/// <param name="Uncategorised">How many entries need a category. They are in the sums.</param>
internal sealed record ReportJson(
    DateOnly From,
    DateOnly Until,
    decimal Income,
    decimal Expenses,
    IReadOnlyList<AccountBalanceJson> Accounts,
    IReadOnlyList<CategorySumJson> Categories,
    int Uncategorised,
    decimal OpenFees)
{
    public static ReportJson Of(Report report)
    {
        var cells = report.Figures.Cells.ToLookup(cell => cell.CategoryId);
        var categories =
            from category in report.Categories.All
            where cells.Contains(category.Id)
            let turnover = Turnover.Of(cells[category.Id])
            select new CategorySumJson(category.Id, turnover.Income, turnover.Expenses);
        return new(
            report.Period.From,
            report.Period.Until,
            report.Figures.Turnover.Income,
            report.Figures.Turnover.Expenses,
            [.. report.Figures.Accounts.Select(each => new AccountBalanceJson(each.Account.Id, each.Opening, each.Closing))],
            [.. categories],
            report.Uncategorised,
            report.OpenFees.Amount);
    }
}

internal sealed record AccountBalanceJson(Guid Id, decimal Opening, decimal Closing);

internal sealed record CategorySumJson(Guid Id, decimal Income, decimal Expenses);
