namespace Mila.Modules.Tests.Trust;

/// <summary>Reads a club's database without knowing its tables, so that a new one is covered from its first day.</summary>
internal static class Database
{
    public static Task<List<string>> TablesAsync(this TestClub club) => club.QueryAsync<string>(
        "SELECT schemaname || '.' || tablename FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema', 'scheduler')");

    /// <summary>Every row as text, after the name of its table.</summary>
    public static async Task<List<string>> RowsAsync(this TestClub club, params string[] except)
    {
        var selects = (await club.TablesAsync()).Except(except).Select(table => $"SELECT '{table} ' || t::text FROM {table} t");
        return await club.QueryAsync<string>($"{string.Join(" UNION ALL ", selects)} ORDER BY 1");
    }
}
