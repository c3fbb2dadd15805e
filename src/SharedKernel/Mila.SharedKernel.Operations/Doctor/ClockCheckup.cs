using MediatR;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Modules;
using Npgsql;

namespace Mila.SharedKernel.Operations.Doctor;

/// <summary>Whether the clock has jumped, and which rows a wrong clock has dated in the future.</summary>
internal sealed class ClockCheckup(NpgsqlDataSource dataSource, ISender sender, TimeProvider time) : ICheckup
{
    // The columns that say when something has happened, and not when it will.
    private const string PastColumns = $"""
        SELECT table_schema || '.' || table_name, format('%I.%I', table_schema, table_name), quote_ident(column_name)
        FROM information_schema.columns
        WHERE table_schema IN (SELECT table_schema FROM information_schema.tables WHERE table_name = '{ModuleDatabase.HistoryTable}')
            AND (data_type = 'timestamp with time zone' AND column_name ~ '(^|_)at$' AND column_name !~ 'expires|next|due'
                OR data_type = 'date' AND column_name IN ('paid_on', 'sent_on', 'issued_on', 'signed_on', 'merged_on'))
        ORDER BY 1, 3
        """;

    public async Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation)
    {
        List<Finding> findings = [];
        if ((await sender.Send(new GetClockJump(), cancellation)).Value is { } jump)
        {
            findings.Add(new(Tone.Danger, jump.Refusal.Message));
        }

        foreach (var (name, table, column) in await ColumnsAsync(cancellation))
        {
            await using var command = dataSource.CreateCommand($"SELECT count(*), max({column})::date FROM {table} WHERE {column} > $1");
            command.Parameters.AddWithValue(time.GetUtcNow().AddDays(1));
            await using var reader = await command.ExecuteReaderAsync(cancellation);
            if (await reader.ReadAsync(cancellation) && reader.GetInt64(0) is > 0 and var count)
            {
                findings.Add(new(Tone.Warning, Phrase.Of(
                    "Rows of {0} whose {1} lies in the future, up to {2:d}: {3:N0}. The clock is wrong, or has been.",
                    name,
                    column,
                    reader.GetFieldValue<DateOnly>(1),
                    count)));
            }
        }

        return findings.Count > 0 ? findings : [new(Tone.Success, Phrase.Of("Nothing is dated in the future."))];
    }

    private async Task<List<(string Name, string Table, string Column)>> ColumnsAsync(CancellationToken cancellation)
    {
        await using var command = dataSource.CreateCommand(PastColumns);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        List<(string, string, string)> columns = [];
        while (await reader.ReadAsync(cancellation))
        {
            columns.Add((reader.GetString(0), reader.GetString(1), reader.GetString(2)));
        }

        return columns;
    }
}
