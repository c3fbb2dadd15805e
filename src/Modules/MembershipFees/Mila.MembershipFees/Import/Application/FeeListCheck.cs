using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Import.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Import.Application;

/// <summary>Takes one list's rows through the checks about money, and says what concerns the list as a whole.</summary>
internal sealed class FeeListCheck(
    MembershipFeesDbContext database,
    ImportedAccounts accounts,
    ISender sender,
    ISettings settings,
    ClubClock clock,
    Translator translator,
    Consequences consequences)
{
    private static readonly Effect OpenAfterwards = new(
        "import.open", (_, sum) => Phrase.Of("Open in the whole club after the import: {0:C}.", sum));

    private static readonly DateOnly Earliest = new(1900, 1, 1);

    private ImportSession _session = null!;
    private ImportedFeeTypes _types = null!;
    private FeeRowCheck _fees = null!;
    private AccountRowCheck _accounts = null!;
    private bool _concernsMoney;

    private DateOnly NewYear => new(clock.Today.Year, 1, 1);

    public async Task BeginAsync(ImportSession session, CancellationToken cancellation)
    {
        List<FeeType> existing = [.. (await sender.Send(new ListFeeTypes(), cancellation)).Value];
        _session = session;
        _types = new(session, existing, settings.Get(FeeSettings.DefaultType), sender, translator, consequences);
        _fees = new(session, _types, settings.Get(FeeSettings.Rhythms), clock.Today);
        _accounts = new(session, clock.Today);
        accounts.Begin(session);
        var ofGroup = existing.Find(type => type is { Options.GroupId: not null, Archived: false });
        if (session.HasColumn(FeeKeys.Amount) && ofGroup is not null)
        {
            session.Warnings.Add(Error.Invalid(null, "group_fees_on_top", Phrase.Of(
                "Fees of groups, such as {0}, come on top of the list’s amounts, unless an amount is exactly the sum of the fees.",
                ofGroup.Label())));
        }
    }

    public void Survey(IReadOnlyList<ImportCell> cells)
    {
        _fees.Survey(cells);
        _accounts.Survey(cells);
    }

    public string? NameOf(string typeId) => _types.Find(typeId)?.Name;

    public async Task CheckAsync(IReadOnlyList<ImportRow> rows, CancellationToken cancellation)
    {
        Guid[] known = [.. rows.Where(row => row.Cells.Any(IsBalance)).Select(row => row.MemberId).OfType<Guid>()];
        var held = known.Length == 0 ? [] : await new HeldAccounts(database, clock).ReadAsync(known, cancellation);
        var reachesBack = false;
        foreach (var row in rows)
        {
            var terms = await _fees.CheckAsync(row, cancellation);
            _accounts.Check(row, terms, held.GetValueOrDefault(row.MemberId.GetValueOrDefault()));
            CheckStart(row, terms);
            CheckArrears(row, terms);
            accounts.HasFamiliesOrAges |= row.HasHousehold || terms.Type?.SuccessorId is not null;
            reachesBack |= terms.Type is not null && row.Data.JoinDate < NewYear
                && !row.Values.ContainsKey(FeeKeys.Start) && !row.Current.ContainsKey(FeeKeys.Start);
            _concernsMoney |= (terms.Type is not null && row.MemberId is null)
                || FeeHeaders.Columns.Any(column => Changes(row, column.Key));
        }

        var billingStart = settings.Get(FeeSettings.BillingStart) ?? DateOnly.MinValue;
        if (reachesBack && billingStart < NewYear && _session.IsYes(FeeQuestions.BillFromThisYear(NewYear)))
        {
            accounts.ArrearsFrom ??= billingStart.Year == 1 ? Earliest : billingStart;
            await sender.Send(new ChangeSettings((FeeSettings.BillingStart, $"{NewYear:O}")), cancellation);
        }
    }

    public async Task FinishAsync(CancellationToken cancellation)
    {
        await accounts.FinishAsync(cancellation);
        if (_concernsMoney)
        {
            var open = await database.Items.Matching(new OpenItems()).SumAsync(item => item.Amount - item.PaidAmount, cancellation);
            consequences.Add(OpenAfterwards, 1, open);
        }

        if (_session.HasColumn(FeeKeys.BalanceOn) && _session.Created.Any(id => _types.Find($"{id}") is not null))
        {
            _session.Warnings.Add(Error.Invalid(null, "types_without_rules", Phrase.Of(
                "A member list has the prices of fee types, but no ages, due days, groups or ceilings. Set these under Fee types.")));
        }
    }

    private static bool IsBalance(ImportCell cell) => cell is { Key: FeeKeys.Balance or FeeKeys.Credit, Text: not null };

    private static bool Changes(ImportRow row, string key) =>
        row.Values.TryGetValue(key, out var value) && value != row.Current.GetValueOrDefault(key, FeeKeys.None);

    private void CheckStart(ImportRow row, RowTerms terms)
    {
        row.Values.TryGetValue(FeeKeys.Start, out var start);
        if (Dates.Implausible(FeeValues.DateIn(start), FeeKeys.Start) is { } fault)
        {
            row.Errors.Add(fault);
        }

        if (terms.Type is not null && row is { Data.JoinDate: null, MemberId: null } && !_session.HasColumn(FeeKeys.BalanceOn))
        {
            row.Warnings.Add(Error.Invalid(FeeKeys.Type, "no_join_date", Phrase.Of(
                "Without a join date nothing is billed. Add one to the list, if only a year, or enter it later.")));
        }
    }

    // The start of a fee that is being billed stays, since an undo could not move that of a further fee back.
    private void CheckArrears(ImportRow row, RowTerms terms)
    {
        var billedFrom = FeeValues.DateIn(row.Current.GetValueOrDefault(FeeKeys.Start));
        if (billedFrom is not null)
        {
            accounts.KeepStartOf(row.MemberId!.Value);
        }

        var paidUntil = Changes(row, FeeKeys.PaidUntil) && !row.Values.ContainsKey(FeeKeys.Start) ? row.Values[FeeKeys.PaidUntil] : null;
        var owedFrom = Dates.Later(FeeValues.PaidIn(paidUntil)?.OwedFrom ?? DateOnly.MaxValue, row.Data.JoinDate);
        var billingStart = billedFrom ?? accounts.ArrearsFrom ?? settings.Get(FeeSettings.BillingStart);
        if (billingStart is not { } day || !(owedFrom < terms.Type?.PeriodHolding(day).Start) || row.Data.ExitDate < owedFrom)
        {
            return;
        }

        if (billedFrom is null && _session.IsYes(FeeQuestions.BillArrears))
        {
            accounts.ArrearsFrom = Earliest;
        }
        else
        {
            row.Warnings.Add(Error.Invalid(FeeKeys.PaidUntil, "arrears_not_billed", Phrase.Of(
                "{0} owes from {1:d} on, and Mila bills only from {2:d}. For the time between, give a balance or a fee start.",
                row.Data.DisplayName,
                owedFrom,
                day)));
        }
    }
}
