using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.Bookkeeping.Reports.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Reports.Application;

internal sealed record GetReport(ReportPeriod Period) : IQuery<Report>
{
    public Permission Permission => BookPermissions.Read;
}

internal sealed class GetReportHandler(BookkeepingDbContext database, ISender sender) : IHandler<GetReport, Report>
{
    public async Task<Result<Report>> Handle(GetReport request, CancellationToken cancellationToken)
    {
        var period = request.Period;
        var books = (await sender.Send(new GetBooks(), cancellationToken)).Value;
        var calendar = books.Calendar;
        if (period.Until < calendar.Start)
        {
            return Error.Invalid("until", "before_books", Phrase.Of("The books begin on {0:d}.", calendar.Start));
        }

        var uncategorised = books.Unfiled == 0
            ? 0
            : await database.Entries.Where(entry => entry.CountsOn >= period.From && entry.CountsOn <= period.Until).NeedingCategory()
                .CountAsync(cancellationToken);
        return new Report(
            await FiguresAsync(period, books, cancellationToken),
            period.YearBefore.Until < calendar.Start ? null : await FiguresAsync(period.YearBefore, books, cancellationToken),
            books.Categories,
            calendar,
            uncategorised,
            await OpenFeesAsync(Dates.Earlier(period.Until, calendar.Today), calendar, cancellationToken));
    }

    private async Task<OpenFees> OpenFeesAsync(DateOnly day, BookCalendar calendar, CancellationToken cancellation)
    {
        if (day is { Month: 12, Day: 31 } && calendar.IsClosed(day.Year))
        {
            var closed = await database.ClosedYears.AsNoTracking().SingleAsync(each => each.Year == day.Year, cancellation);
            return new(day, closed.OpenFees, closed.MembersOwing);
        }

        var sums = (await sender.Send(new SumLedgers(day, day), cancellation)).Value;
        return new(day, sums.Open, sums.MembersOwing);
    }

    private async Task<PeriodFigures> FiguresAsync(ReportPeriod period, Books books, CancellationToken cancellation)
    {
        var isMove = (await CellsAsync(period, books, cancellation))
            .ToLookup(cell => books.Categories.Find(cell.CategoryId)?.Kind == CategoryKind.Move);
        return new(period, await AccountsAsync(period, books, cancellation), [.. isMove[false]], isMove[true].Sum(cell => cell.Amount));
    }

    private async Task<List<AccountTurnover>> AccountsAsync(ReportPeriod period, Books books, CancellationToken cancellation)
    {
        var sums = await database.Entries.Where(entry => entry.Date <= period.Until)
            .GroupBy(entry => entry.AccountId)
            .Select(entries => new
            {
                AccountId = entries.Key,
                Before = entries.Sum(entry => entry.Date < period.From ? entry.Amount : 0),
                PaidIn = entries.Sum(entry => entry.Date >= period.From && entry.Amount > 0 ? entry.Amount : 0),
                PaidOut = entries.Sum(entry => entry.Date >= period.From && entry.Amount < 0 ? -entry.Amount : 0),
            })
            .ToDictionaryAsync(sum => sum.AccountId, cancellation);
        return
        [
            .. books.Accounts.Select(account => sums.TryGetValue(account.Id, out var sum)
                ? new AccountTurnover(account, account.OpeningBalance + sum.Before, sum.PaidIn, sum.PaidOut)
                : new(account, account.OpeningBalance, 0, 0)),
        ];
    }

    private async Task<List<ReportCell>> CellsAsync(ReportPeriod period, Books books, CancellationToken cancellation)
    {
        var sums = await (
            from entry in database.Entries
            where entry.CountsOn >= period.From && entry.CountsOn <= period.Until
            from part in entry.Parts
            group part.Amount by new
            {
                entry.CountsOn.Year,
                entry.CountsOn.Month,
                part.CategoryId,
                part.Sphere,
                part.IsExpense,
                part.GroupId,
                part.GroupName,
                part.FeeTypeId,
                part.FeeTypeName,
            }
            into alike
            select new { Of = alike.Key, Amount = alike.Sum() }).ToListAsync(cancellation);
        GroupName? DepartmentOf(Guid? id, string? nameThen) =>
            id is null ? null : books.Departments.FirstOrDefault(group => group.Id == id) ?? new(id.Value, nameThen ?? "");

        return sums.ConvertAll(sum =>
            new ReportCell(new(sum.Of.Year, sum.Of.Month, 1), sum.Of.CategoryId, sum.Of.Sphere, sum.Of.IsExpense, sum.Amount)
            {
                Department = DepartmentOf(sum.Of.GroupId, sum.Of.GroupName),
                FeeTypeId = sum.Of.FeeTypeId,
                FeeTypeName = sum.Of.FeeTypeName,
            });
    }
}
