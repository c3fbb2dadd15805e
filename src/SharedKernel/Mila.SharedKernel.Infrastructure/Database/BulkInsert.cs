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
        var table = $"\"{entity.GetSchema()}\".\"{entity.GetTableName()}\"";
        var names = string.Join(", ", columns.Select(each => each.Name));
        var connection = (NpgsqlConnection)context.Database.GetDbConnection();
        await using var copy = await connection.BeginBinaryImportAsync($"COPY {table} ({names}) FROM STDIN (FORMAT BINARY)", cancellation);
        copy.Timeout = TimeSpan.Zero;
        foreach (var row in rows)
        {
            await copy.StartRowAsync(cancellation);
            foreach (var column in columns)
            {
                column.Write(row, copy);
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
        private readonly string _type = property.GetRelationalTypeMapping().StoreTypeNameBase;

        public string Name { get; } = $"\"{property.GetColumnName()}\"";

        // Not awaited: a value nearly always just goes into the buffer, and a large import has fifteen million of them.
        public void Write(object row, NpgsqlBinaryImporter copy)
        {
            if (_getter.GetClrValue(row) is { } value)
            {
                copy.Write(_convert?.Invoke(value) ?? value, _type);
            }
            else
            {
                copy.WriteNull();
            }
        }
    }
}
