using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Statements.Application;

/// <summary>Finds what a treasurer has to know about statement files as a whole.</summary>
internal sealed class StatementChecks(PaymentsDbContext database, ISettings settings)
{
    public static Error? ReasonToRefuse(List<Statement> files)
    {
        if (files.Select(file => file.Table?.Question).FirstOrDefault(question => question is not null) is { } asked)
        {
            return asked;
        }

        if (files.SelectMany(file => file.Entries).Any(IsInEuros))
        {
            return null;
        }

        return OtherCurrencies(files) is { } foreign
            ? Error.Invalid("file", "other_currency", foreign)
            : files.SelectMany(file => file.Unread).FirstOrDefault();
    }

    /// <summary>Takes the entries in other currencies out of the files, and notes the files' periods.</summary>
    /// <returns>The warnings, those about lost entries first.</returns>
    public async Task<List<Phrase>> CheckAsync(List<Statement> files, CancellationToken cancellation)
    {
        var unread = files.SelectMany(file => file.Unread).ToList();
        Phrase?[] warnings =
        [
            unread.Count == 0 ? null : Phrase.Count(
                unread.Count,
                "{0} entry cannot be read and is left out. Correct it and import the file again.",
                "{0} entries cannot be read and are left out. Correct them and import the file again."),
            OtherCurrencies(files),
            .. files.SelectMany(OtherAccounts),
            .. await GapsAsync(files, cancellation),
            .. unread.Select(cause => cause.Message),
            .. files.SelectMany(file => file.Warnings),
        ];
        files.ForEach(file => file.Entries.RemoveAll(entry => !IsInEuros(entry)));
        return [.. warnings.OfType<Phrase>()];
    }

    private static bool IsInEuros(BankEntry entry) => entry.Currency == "EUR";

    private static Phrase? OtherCurrencies(List<Statement> files) =>
        files.SelectMany(file => file.Entries).Select(entry => entry.Currency).Except(["EUR"]).ToList() is [_, ..] foreign
            ? Phrase.Of("This file holds entries in {0}. Mila books only euros and leaves these out.", string.Join(", ", foreign))
            : null;

    private IEnumerable<Phrase> OtherAccounts(Statement file)
    {
        var own = settings.Get(SepaSettings.Iban);
        return file.Entries.Select(entry => entry.Account).OfType<string>().Distinct()
            .Where(account => own.Length > 0 && account != own && (file.Format != "mt940" || !IbanComparison.HaveSameNumber(account, own)))
            .Select(account => Phrase.Of(
                "This statement is of the account {0}, but the club’s is {1}.", BankNumbers.InGroups(account), BankNumbers.InGroups(own)));
    }

    private async Task<List<Phrase?>> GapsAsync(List<Statement> files, CancellationToken cancellation)
    {
        var known = await database.StatementPeriods.AsNoTracking().ToListAsync(cancellation);
        List<Phrase?> gaps = [];
        var periods = files.SelectMany(file => file.Periods).OrderBy(period => period.FirstDay);
        foreach (var period in periods.Where(each => !known.Exists(each.Repeats)))
        {
            gaps.Add(period.GapAfter(known));
            known.Add(period);
            database.StatementPeriods.Add(period);
        }

        return gaps;
    }
}
