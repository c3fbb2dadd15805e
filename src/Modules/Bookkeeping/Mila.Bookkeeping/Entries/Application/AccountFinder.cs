using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Tells which account a statement or a payment in cash belongs to, and opens one where there is none.</summary>
/// <param name="accounts">Oldest first. New ones are added.</param>
internal sealed class AccountFinder(List<Account> accounts, string clubIban, Action<Account> store)
{
    public IReadOnlyList<Account> Accounts => accounts;

    private IEnumerable<Account> Banks => accounts.Where(account => account.Kind == AccountKind.Bank);

    public Account CashBox() => accounts.Find(account => account.Kind == AccountKind.Cash) ?? Open(AccountKind.Cash, null);

    /// <param name="iban">Null for a statement that does not name its account: it is taken for the club's.</param>
    /// <param name="isByNumber">The bank code in the IBAN may be an old one.</param>
    public Account? Find(string? iban, bool isByNumber)
    {
        if (iban is null)
        {
            return clubIban.Length > 0 ? Find(clubIban, isByNumber: false) ?? Unnamed() : Banks.FirstOrDefault();
        }

        return Banks.FirstOrDefault(account => account.Iban == iban)
            ?? Banks.FirstOrDefault(account => isByNumber && account.Iban is { } own && IbanComparison.HaveSameNumber(own, iban));
    }

    public Account FindOrOpen(string? iban, bool isByNumber)
    {
        if (Find(iban, isByNumber) is { } found)
        {
            return found;
        }

        var isClubs = iban is null || clubIban.Length == 0 || iban == clubIban
            || (isByNumber && IbanComparison.HaveSameNumber(iban, clubIban));
        var trueIban = isClubs && clubIban.Length > 0 ? clubIban : iban;
        if (isClubs && Unnamed() is { } unnamed)
        {
            unnamed.Change(unnamed.Details with { Iban = trueIban }).ThrowIfFailed();
            return unnamed;
        }

        return Open(AccountKind.Bank, trueIban);
    }

    // What Mila opened for statements that named no account, before it knew the club's.
    private Account? Unnamed() => Banks.FirstOrDefault() is { Iban: null } first ? first : null;

    private Account Open(AccountKind kind, string? iban)
    {
        var account = Account.Open(kind, new(null, iban, null, Account.NextNumber(kind, accounts))).Value;
        accounts.Add(account);
        store(account);
        return account;
    }
}
