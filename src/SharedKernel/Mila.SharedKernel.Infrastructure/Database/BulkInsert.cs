using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Npgsql;

namespace Mila.SharedKernel.Infrastructure.Database;

public static class BulkInsert
{
    /// <summary>
    /// Writes new rows with one binary <c>COPY</c>, taking the columns from the EF model. The rows are not tracked afterwards,
    /// navigations are not followed, and their events are the caller's to hand to <see cref="UnitOfWork.Collect"/>.
    /// </summary>
    public static async Task CopyAsync<TEntity>(this DbContext context, IReadOnlyCollection<TEntity> rows, CancellationToken cancellation)
        where TEntity : class
    {
        if (rows.Count == 0)
        {
            return;
        }

        var entity = context.Model.FindEntityType(typeof(TEntity))!;
        Column[] columns = [.. entity.GetProperties().Where(IsWrittenByMila).Select(property => new Column(property))];
        var sql = $"COPY \"{entity.GetSchema()}\".\"{entity.GetTableName()}\" ({string.Join(", ", columns.Select(c => c.Name))}) FROM STDIN (FORMAT BINARY)";

        await using var copy = await ((NpgsqlConnection)context.Database.GetDbConnection()).BeginBinaryImportAsync(sql, cancellation);
        copy.Timeout = TimeSpan.Zero;
        foreach (var row in rows)
        {
            await copy.StartRowAsync(cancellation);
            foreach (var column in columns)
            {
                await (
                    column.Read(row) is { } value ? copy.WriteAsync(value, column.Type, cancellation) : copy.WriteNullAsync(cancellation)
                );
            }
        }

        await copy.CompleteAsync(cancellation);
    }

    private static bool IsWrittenByMila(IProperty property) =>
        !property.IsShadowProperty() && property.GetComputedColumnSql() is null && property.ValueGenerated != ValueGenerated.OnAddOrUpdate;

    private sealed class Column(IProperty property)
    {
        private readonly IClrPropertyGetter _getter = property.GetGetter();
        private readonly Func<object?, object?>? _convert = property.GetRelationalTypeMapping().Converter?.ConvertToProvider;

        public string Name { get; } = $"\"{property.GetColumnName()}\"";

        public string Type { get; } = property.GetRelationalTypeMapping().StoreTypeNameBase;

        public object? Read(object row) => _getter.GetClrValue(row) is { } value ? _convert?.Invoke(value) ?? value : null;
    }
}
