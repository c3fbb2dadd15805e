using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Application;

/// <summary>All modules that bring columns to the import, as one.</summary>
internal sealed class ModuleColumns(IEnumerable<IImportColumns> modules, ClubClock clock)
{
    public IEnumerable<ImportQuestion> Questions => modules.SelectMany(module => module.Questions);

    public async Task BeginAsync(IReadOnlyDictionary<string, string> answers, CancellationToken cancellation)
    {
        foreach (var module in modules)
        {
            await module.BeginAsync(answers, cancellation);
        }
    }

    /// <summary>The members together with all that the modules hold for them.</summary>
    public async Task<Dictionary<Guid, MemberState>> StatesOfAsync(IReadOnlyCollection<Member> members, CancellationToken cancellation)
    {
        List<IReadOnlyDictionary<Guid, IReadOnlyDictionary<string, string>>> held = [];
        foreach (var module in members.Count > 0 ? modules : [])
        {
            held.Add(await module.ReadAsync([.. members.Select(member => member.Id)], cancellation));
        }

        return members.ToDictionary(member => member.Id, member => MemberState.Of(
            member,
            clock.Today,
            held.Where(values => values.ContainsKey(member.Id)).SelectMany(values => values[member.Id]).ToDictionary()));
    }

    public async Task CheckAsync(List<PendingRow> rows, CancellationToken cancellation)
    {
        var none = new Dictionary<string, string>();
        var asked = rows.ConvertAll(row => new ImportRow(row.Member?.Id, row.Data, row.Before?.Extras ?? none, row.GivenExtras));
        foreach (var module in modules)
        {
            await module.CheckAsync(asked, cancellation);
        }

        foreach (var (row, answer) in rows.Zip(asked))
        {
            row.Errors.AddRange(answer.Errors);
            row.Warnings.AddRange(answer.Warnings);
        }
    }

    /// <summary>Each module hears only of the rows that fill one of its columns.</summary>
    public async Task WriteAsync(List<PendingRow> rows, CancellationToken cancellation)
    {
        foreach (var module in modules)
        {
            var own = rows.Where(row => module.Columns.Any(column => row.GivenExtras.ContainsKey(column.Key)))
                .ToDictionary(row => row.Member!.Id, IReadOnlyDictionary<string, string> (row) => row.GivenExtras);
            await (own.Count > 0 ? module.WriteAsync(own, cancellation) : Task.CompletedTask);
        }
    }

    public async Task RestoreAsync(List<ImportEntry> entries, CancellationToken cancellation)
    {
        foreach (var module in entries.Count > 0 ? modules : [])
        {
            await module.RestoreAsync(entries.ToDictionary(entry => entry.MemberId, entry => entry.Before!.Extras), cancellation);
        }
    }

    public object Show(string key, string value) =>
        modules.First(module => module.Columns.Any(column => column.Key == key)).Show(key, value);
}
