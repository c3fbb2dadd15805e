using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Import.Domain;
using Mila.MembershipFees.Infrastructure;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Import.Application;

/// <summary>Fees and balances in a member list.</summary>
internal sealed class FeeImportColumns(
    FeeListCheck check,
    ImportedAccounts accounts,
    BillingStore store,
    MembershipFeesDbContext database,
    ISender sender,
    Consequences consequences) : IImportColumns
{
    private readonly HeldFees _held = new(database);

    public IReadOnlyList<ImportColumn> Columns => FeeHeaders.Columns;

    public Task BeginAsync(ImportSession session, CancellationToken cancellation) => check.BeginAsync(session, cancellation);

    public void Survey(IReadOnlyList<ImportCell> cells) => check.Survey(cells);

    public Task<IReadOnlyDictionary<Guid, Values>> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        _held.ReadAsync(memberIds, cancellation);

    public async Task CheckAsync(IReadOnlyList<ImportRow> rows, CancellationToken cancellation)
    {
        await check.CheckAsync(rows, cancellation);
        await TryChangesAsync(rows, cancellation);
    }

    public async Task WriteAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation)
    {
        var current = await ReadAsync([.. values.Keys], cancellation);
        var changing = current.Keys.Where(id => ChangesMain(current[id], values[id].GetValueOrDefault));
        var written = await store.TryChangeEachAsync(
            changing, member => new ImportedFees(member, consequences).WriteMain(values[member.Member.MemberId]), cancellation);
        written.ThrowIfFailed();
    }

    public Task CompleteAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation) =>
        accounts.WriteAsync(values, cancellation);

    public Task FinishAsync(CancellationToken cancellation) => check.FinishAsync(cancellation);

    public async Task RestoreAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation)
    {
        var current = await ReadAsync([.. values.Keys], cancellation);
        var changed = current.Keys.Where(id => !current[id].ToHashSet().SetEquals(values[id])).ToList();
        await accounts.TakeBackCreditAsync(changed.FindAll(id => !values[id].ContainsKey(FeeKeys.Balance)), cancellation);
        var restored = await store.TryChangeEachAsync(
            changed,
            member => ImportedAccounts.Restore(member, values[member.Member.MemberId])
                .Then(_ => new ImportedFees(member, consequences).Restore(values[member.Member.MemberId])),
            cancellation);
        restored.ThrowIfFailed();
    }

    public Task ReleaseAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        accounts.TakeBackCreditAsync(memberIds, cancellation);

    // A type that has been given a place in the regulation since stays too.
    public async Task RemoveUnusedAsync(IReadOnlyList<Guid> created, CancellationToken cancellation)
    {
        var unused = await database.FeeTypes.Where(type => created.Contains(type.Id))
            .Where(type => !database.FeeTypes.Any(other => other.SuccessorId == type.Id))
            .Where(type => !database.Ceilings.Any(ceiling => ceiling.FeeTypeIds.Contains(type.Id)))
            .Select(type => type.Id)
            .ToListAsync(cancellation);
        foreach (var id in unused)
        {
            if (!(await sender.Send(new IsFeeTypeInUse(id), cancellation)).Value)
            {
                (await sender.Send(new DeleteFeeType(id), cancellation)).ThrowIfFailed();
            }
        }
    }

    public object? Show(string key, string value) => key switch
    {
        FeeKeys.Type => (object?)check.NameOf(value) ?? Phrase.Of("No fee type"),
        FeeKeys.Own => OwnInWords(value),
        FeeKeys.Rhythm => WireNames.Parse<Interval>(value).Value.Label(),
        FeeKeys.Further => Phrase.Join(", ", FeeValues.FurtherIn(value).Select(fee => fee.Own is null
            ? Phrase.Verbatim(check.NameOf($"{fee.TypeId}"))
            : new("{0} ({1})", [check.NameOf($"{fee.TypeId}"), OwnInWords(fee.Own)]))),
        FeeKeys.PaidUntil => FeeValues.PaidIn(value) is { UnpaidYears: [_, ..] years } paid
            ? Phrase.Of("{0:d}, but for {1}", paid.Until, string.Join(", ", years))
            : FeeValues.DateIn(value),
        FeeKeys.Balance => FeeValues.BalanceIn(value),
        FeeKeys.BalanceOn => null,
        _ => FeeValues.DateIn(value),
    };

    private static Phrase? OwnInWords(string text) =>
        FeeValues.OwnIn(text) is { } own ? new("{0:C} {1}", [own.Amount, own.Per.Label()]) : null;

    private static bool ChangesMain(Values current, Func<string, string?> given) =>
        ImportedFees.MainKeys.Any(key => given(key) is { } value && value != current.GetValueOrDefault(key));

    // On the fees themselves, which are then forgotten.
    private async Task TryChangesAsync(IReadOnlyList<ImportRow> rows, CancellationToken cancellation)
    {
        var changing = rows
            .Where(row => row is { MemberId: not null, Errors.Count: 0 })
            .Where(row => ChangesMain(row.Current, row.Values.AsReadOnly().GetValueOrDefault))
            .ToDictionary(row => row.MemberId!.Value);
        foreach (var member in changing.Count == 0 ? [] : await store.LoadMembersAsync([.. changing.Keys], cancellation))
        {
            var (row, before) = (changing[member.Member.MemberId], member.Main.Fee.FeeTypeId);
            var changed = new ImportedFees(member, consequences).WriteMain(row.Values.AsReadOnly());
            if (changed.Failed)
            {
                row.Errors.Add(changed.Errors[0]);
            }
            else if (member.Main.Fee.FeeTypeId == before && row.Values.ContainsKey(FeeKeys.Type))
            {
                // The list still names the type that the member has outgrown.
                row.Values[FeeKeys.Type] = row.Current[FeeKeys.Type];
            }
        }

        database.ChangeTracker.Clear();
    }
}
