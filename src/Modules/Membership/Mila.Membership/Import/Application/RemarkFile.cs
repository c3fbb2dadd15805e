using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Import.Application;

/// <summary>Every error, warning and change of an import as a table.</summary>
internal sealed class RemarkFile(TableWriter writer, Translator translator, ClubClock clock)
{
    public static Phrase LabelOf(Severity severity) => severity switch
    {
        Severity.Error => Phrase.Of("Error"),
        Severity.Money => Phrase.Of("About money"),
        Severity.Warning => Phrase.Of("Warning"),
        _ => Phrase.Of("Changed"),
    };

    public async Task WriteAsync(IEnumerable<RemarkGroup> groups, Stream output, CancellationToken cancellation)
    {
        string[] headers =
        [
            translator["Type"], translator["Line"], translator["Column"], translator["Text"],
            translator["Old value"], translator["New value"],
        ];
        var rows = groups.SelectMany(group => group.Lines, IReadOnlyList<object?> (group, line) =>
            [translator[LabelOf(group.Severity)], line.Line, group.Subject, line.Text, line.Old, line.New]);
        var table = new TableExport("", clock.Today, headers, rows.ToAsyncEnumerable());
        (await writer.WriteAsync(TableFormat.Csv, table, output, cancellation)).ThrowIfFailed();
    }
}
