using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <param name="Columns">
/// For a table: the header for some of <see cref="TableLayout.Mappable"/>. It replaces what is remembered for the table's headers.
/// </param>
internal sealed record ImportStatement(byte[] Content, bool DryRun = false, IReadOnlyDictionary<string, string>? Columns = null)
    : ICommand<StatementReport>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class ImportStatementHandler(
    StatementReader reader,
    StatementChecks checks,
    EntryRegister register,
    StatementBooking booking,
    UnitOfWork unitOfWork,
    Translator translator) : IHandler<ImportStatement, StatementReport>
{
    private const int WarningsNamed = 20;

    public async Task<Result<StatementReport>> Handle(ImportStatement request, CancellationToken cancellationToken)
    {
        var files = await reader.ReadAsync(request.Content, request.Columns, cancellationToken);
        if (StatementChecks.ReasonToRefuse(files) is { } refusal)
        {
            return refusal;
        }

        await reader.RememberColumnsAsync(files, request.Columns, cancellationToken);
        var warnings = await checks.CheckAsync(files, cancellationToken);
        var entries = await register.AddAsync(files, cancellationToken);
        warnings.AddRange(await booking.BookAsync([.. entries.SelectMany(entry => entry.Lines)], cancellationToken));

        var report = StatementReport.Of(entries, Worded(warnings));
        unitOfWork.Raise(new StatementImported(report));
        return request.DryRun ? report with { Lines = [.. entries.SelectMany(PreviewLine.AllOf)] } : report;
    }

    private List<string> Worded(List<Phrase> warnings)
    {
        var texts = warnings.Select(warning => translator[warning]).Distinct().ToList();
        var more = texts.Count - WarningsNamed;
        return more > 0
            ? [.. texts.Take(WarningsNamed), translator[Phrase.Count(more, "And {0} more warning.", "And {0} more warnings.")]]
            : texts;
    }
}
