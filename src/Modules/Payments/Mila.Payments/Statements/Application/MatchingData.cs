using System.Linq.Expressions;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Application;

/// <summary>Loads what the matchers have to know for some lines. None of it is tracked.</summary>
internal sealed class MatchingData(PaymentsDbContext database, ISender sender)
{
    public async Task<People> PeopleAsync(CancellationToken cancellation) => new(
        (await sender.Send(new GetEverybodyWithPayer(), cancellation)).Value,
        (await sender.Send(new GetMemberAliases(), cancellation)).Value);

    public async Task<MandateIndex> MandatesAsync(IReadOnlyList<BankLine> lines, CancellationToken cancellation)
    {
        var ibans = lines.Select(line => line.Iban).Distinct().ToList();
        var keys = KeysIn(lines);
        var found = await (
            from mandate in database.Mandates
            where ibans.Contains(mandate.Iban) || keys.Contains(mandate.ReferenceKey)
            join link in database.MandateLinks on mandate.Id equals link.MandateId
            orderby link.MemberId
            select new { mandate.Iban, mandate.ReferenceKey, link.MemberId }).ToListAsync(cancellation);
        return new(found.ToLookup(row => row.ReferenceKey, row => row.MemberId), found.ToLookup(row => row.Iban, row => row.MemberId));
    }

    /// <summary>With the pending debits, and those of the runs that the lines name or are near to.</summary>
    public async Task<CreditMatcher> ForCreditsAsync(IReadOnlyList<BankLine> lines, CancellationToken cancellation)
    {
        var runs = await database.Runs.AsNoTracking().OrderBy(run => run.Id).ToListAsync(cancellation);
        var named = lines.Select(line => OwnId.In(line.Payment)).OfType<string>().Select(OwnId.RunOf).ToHashSet();
        var days = lines.Select(line => line.BookedOn).Distinct().ToList();
        var runIds = runs
            .Where(run => named.Contains(OwnId.Of(run.MessageId)) || days.Exists(day => CreditMatcher.IsNear(run, day)))
            .Select(run => run.Id)
            .ToList();
        return await WithCreditedAsync(runs, debit => debit.Status == DebitStatus.Pending || runIds.Contains(debit.RunId), cancellation);
    }

    public async Task<CreditMatcher> ForRunsAsync(List<DebitRun> runs, CancellationToken cancellation)
    {
        var runIds = runs.ConvertAll(run => run.Id);
        return await WithCreditedAsync(runs, debit => runIds.Contains(debit.RunId), cancellation);
    }

    /// <summary>The debits that the lines name, and those of every mandate and account that they name.</summary>
    public async Task<KnownDebits> ForReturnsAsync(IReadOnlyList<BankLine> lines, CancellationToken cancellation)
    {
        var mandates = await MandatesAsync(lines, cancellation);
        var runs = await database.Runs.AsNoTracking().ToListAsync(cancellation);
        var ids = lines.Select(line => OwnId.In(line.Payment)).OfType<string>().Where(OwnId.IsOfDebit).Select(OwnId.AsWritten).ToList();
        var payerIds = lines.SelectMany(line => mandates.ByReference(line.Payment).Concat(mandates.ByIban(line.Payment)))
            .Distinct()
            .ToList();
        var references = lines.Select(line => line.MandateReference).OfType<string>().Distinct().ToList();
        var ibans = lines.Select(line => line.Iban).OfType<string>().Distinct().ToList();
        var debits = await database.Debits.AsNoTracking()
            .Where(debit => ids.Contains(debit.EndToEndId) || payerIds.Contains(debit.PayerId)
                || references.Contains(debit.MandateReference) || ibans.Contains(debit.Iban!))
            .OrderBy(debit => debit.Id)
            .ToListAsync(cancellation);
        return new(runs, debits, mandates);
    }

    /// <summary>The transfers from the lines' accounts that a person has assigned, the latest first.</summary>
    public async Task<ILookup<string, Assignment>> AssignedByIbanAsync(IReadOnlyList<BankLine> lines, CancellationToken cancellation)
    {
        var ibans = lines.Select(line => line.Iban).OfType<string>().Distinct().ToList();
        var assigned = await database.BankLines
            .Where(line => line.Status == LineStatus.Booked && line.Reason == MatchReason.ByHand && line.ReceiptIds.Length > 0)
            .Where(line => ibans.Contains(line.Iban!))
            .OrderByDescending(line => line.BookedOn)
            .Select(line => new Assignment(line.Iban!, line.Purpose, line.MemberIds))
            .ToListAsync(cancellation);
        return assigned.ToLookup(each => each.Iban);
    }

    private static List<string> KeysIn(IReadOnlyList<BankLine> lines) =>
        [.. lines.SelectMany(line => MandateIndex.KeysIn(line.Payment)).Distinct()];

    private async Task<CreditMatcher> WithCreditedAsync(
        List<DebitRun> runs, Expression<Func<Debit, bool>> wanted, CancellationToken cancellation)
    {
        var debits = await database.Debits.AsNoTracking().Where(wanted).OrderBy(debit => debit.Id).ToListAsync(cancellation);
        var runIds = debits.Select(debit => debit.RunId).Distinct().ToList();
        var credits = await database.BankLines.Where(line => line.Status == LineStatus.Booked && runIds.Contains(line.RunId!.Value))
            .Select(line => line.DebitIds)
            .ToListAsync(cancellation);
        return new(new(runs, debits, MandateIndex.Empty), credits.SelectMany(ids => ids));
    }
}
