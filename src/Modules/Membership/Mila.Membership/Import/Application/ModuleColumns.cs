using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using ValuesByMember = System.Collections.Generic.Dictionary<System.Guid, System.Collections.Generic.IReadOnlyDictionary<string, string>>;

namespace Mila.Membership.Import.Application;

/// <summary>All modules that bring columns to the import, as one.</summary>
internal sealed class ModuleColumns(IEnumerable<IImportColumns> modules, MemberAccess access, ClubClock clock)
{
    public Task BeginAsync(ImportSession session, CancellationToken cancellation) =>
        EachAsync(module => module.BeginAsync(session, cancellation));

    public void Survey(IReadOnlyList<ImportCell> cells)
    {
        foreach (var module in cells.Count > 0 ? modules : [])
        {
            module.Survey(cells);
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

        Guid[] ids = [.. members.Select(member => member.Id)];
        var households = ids.Length == 0
            ? []
            : await access.ReadAllMembers().HouseholdLinks.AsNoTracking().Where(link => ids.Contains(link.MemberId))
                .ToDictionaryAsync(link => link.MemberId, link => (Guid?)link.HouseholdId, cancellation);
        return members.ToDictionary(member => member.Id, member => MemberState.Of(
            member,
            clock.Today,
            held.Where(values => values.ContainsKey(member.Id)).SelectMany(values => values[member.Id]).ToDictionary(),
            households.GetValueOrDefault(member.Id)));
    }

    public async Task CheckAsync(List<PendingRow> rows, CancellationToken cancellation)
    {
        var none = new Dictionary<string, string>();
        var asked = rows.ConvertAll(row => new ImportRow(row.Member?.Id, row.Data, row.Before?.Extras ?? none, row.GivenExtras)
        {
            Cells = row.Cells,
            HasLeftWithoutDate = row.LeftBy is not null,
            FeeStatus = row.FeeStatus,
            HasHousehold = row.EntersHousehold || row.Before?.HouseholdId is not null,
        });
        await EachAsync(module => module.CheckAsync(asked, cancellation));
        foreach (var (row, answer) in rows.Zip(asked))
        {
            row.Errors.AddRange(answer.Errors);
            row.Warnings.AddRange(answer.Warnings);
        }
    }

    public Task WriteAsync(List<PendingRow> rows, CancellationToken cancellation)
    {
        var values = rows.ToDictionary(row => row.Member!.Id, IReadOnlyDictionary<string, string> (row) => row.GivenExtras);
        return EachAsync(module =>
            ValuesFor(module, values) is { Count: > 0 } own ? module.WriteAsync(own, cancellation) : Task.CompletedTask);
    }

    public Task CompleteAsync(ValuesByMember values, CancellationToken cancellation) => EachAsync(module =>
        ValuesFor(module, values) is { Count: > 0 } own ? module.CompleteAsync(own, cancellation) : Task.CompletedTask);

    public Task FinishAsync(CancellationToken cancellation) => EachAsync(module => module.FinishAsync(cancellation));

    public Task RestoreAsync(ValuesByMember before, CancellationToken cancellation) =>
        before.Count == 0 ? Task.CompletedTask : EachAsync(module => module.RestoreAsync(before, cancellation));

    public Task ReleaseAsync(List<Guid> memberIds, CancellationToken cancellation) =>
        memberIds.Count == 0 ? Task.CompletedTask : EachAsync(module => module.ReleaseAsync(memberIds, cancellation));

    public Task RemoveUnusedAsync(IReadOnlyList<Guid> created, CancellationToken cancellation) =>
        EachAsync(module => module.RemoveUnusedAsync(created, cancellation));

    public object? Show(string key, string value) =>
        modules.First(module => module.Columns.Any(column => column.Key == key)).Show(key, value);

    // Each module hears only of the rows that fill one of its columns.
    private static ValuesByMember ValuesFor(IImportColumns module, ValuesByMember values) =>
        values.Where(member => module.Columns.Any(column => member.Value.ContainsKey(column.Key))).ToDictionary();

    private async Task EachAsync(Func<IImportColumns, Task> act)
    {
        foreach (var module in modules)
        {
            await act(module);
        }
    }
}
