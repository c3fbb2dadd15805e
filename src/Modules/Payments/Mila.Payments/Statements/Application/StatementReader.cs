using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure;

namespace Mila.Payments.Statements.Application;

/// <summary>Reads statement files with what people have said about their banks' tables.</summary>
internal sealed class StatementReader(PaymentsDbContext database)
{
    public async Task<List<Statement>> ReadAsync(
        byte[] content, IReadOnlyDictionary<string, string>? columns, CancellationToken cancellation) =>
        StatementFile.Read(content, new(columns, await database.TableLayouts.AsNoTracking().ToListAsync(cancellation)));

    /// <param name="columns">Null leaves what is remembered; an empty mapping forgets it.</param>
    public async Task RememberColumnsAsync(
        List<Statement> files, IReadOnlyDictionary<string, string>? columns, CancellationToken cancellation)
    {
        if (columns is null)
        {
            return;
        }

        var keys = files.Select(file => file.Table?.Key).OfType<string>().Distinct().ToList();
        await database.TableLayouts.Where(layout => keys.Contains(layout.Key)).ExecuteDeleteAsync(cancellation);
        database.TableLayouts.AddRange(columns.Count == 0 ? [] : keys.Select(key => TableLayout.Of(key, columns)));
    }
}
