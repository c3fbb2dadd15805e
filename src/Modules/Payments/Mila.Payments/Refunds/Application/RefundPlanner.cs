using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.Payments.Refunds.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Refunds.Application;

/// <param name="Account">Null exactly if there is an obstacle.</param>
/// <param name="Obstacle">Why Mila knows no account to pay to.</param>
/// <param name="Warning">Why the credit may be needed after all.</param>
internal sealed record RefundableCredit(Addressee Payer, decimal Amount, RefundAccount? Account, Phrase? Obstacle, Phrase? Warning);

/// <summary>Says who has credit, and to which account it would go. The list and the file share it.</summary>
internal sealed class RefundPlanner(PaymentsDbContext database, ISender sender, ISettings settings, ClubClock clock)
{
    private const int DaysToObject = 8 * 7;

    public BankAddress ClubAddress => new(
        settings.Get(ClubSettings.Street),
        HouseNumber: null,
        settings.Get(ClubSettings.PostalCode),
        settings.Get(ClubSettings.City),
        settings.Get(ClubSettings.Country));

    public bool NeedsClubAddress(RefundAccount account) =>
        BankNumbers.IsOutsideEea(account.Iban) || BankNumbers.IsOutsideEea(settings.Get(SepaSettings.Iban));

    /// <summary>By name.</summary>
    public async Task<Result<IReadOnlyList<RefundableCredit>>> ListAsync(CancellationToken cancellation)
    {
        var club = ClubAccount.In(settings, forDebits: false);
        if (club.Failed)
        {
            return club.Errors[0];
        }

        var credits = (await sender.Send(new GetCredits(), cancellation)).Value;
        Guid[] ids = [.. credits.Select(credit => credit.PayerId)];
        var payers = await sender.AddresseesAsync(ids, cancellation);
        var mandates = await database.ReadMandatesOfAsync(ids, cancellation);
        var warnings = await WarningsAsync(ids, cancellation);
        return credits
            .Select(credit => Describe(payers[credit.PayerId], credit.Amount, mandates.GetValueOrDefault(credit.PayerId), warnings))
            .OrderBy(credit => credit.Payer.Name, StringComparer.Create(Languages.German, ignoreCase: true))
            .ThenBy(credit => credit.Payer.Id)
            .ToList();
    }

    public Phrase? ObstacleTo(RefundAccount account)
    {
        if (!SepaText.CanSpell(account.Holder))
        {
            return Phrase.Of("The account holder’s name has no Latin letters, so the bank cannot check it.");
        }

        return NeedsClubAddress(account) && !ClubAddress.IsEnough()
            ? Phrase.Of("A bank outside the EEA needs the club’s address. An admin enters it in the settings.")
            : null;
    }

    // A revoked or lapsed mandate forbids debits, but still tells the account.
    private static Phrase? ObstacleTo(Addressee payer, Mandate? mandate) => mandate switch
    {
        _ when payer.IsErased => Phrase.Of("The payer’s data has been erased. Pay by hand, and note it as paid back."),
        null => Phrase.Of("There is no mandate, so Mila knows no account."),
        { BlockedBy: { } code } => Phrase.Of("The mandate is blocked after a returned debit: {0}", ReturnReason.Explain(code)),
        _ => null,
    };

    private RefundableCredit Describe(Addressee payer, decimal amount, Mandate? mandate, Dictionary<Guid, Phrase> warnings)
    {
        var account = mandate is null ? null : new RefundAccount(mandate.AccountHolder, mandate.Iban, mandate.Bic);
        var obstacle = ObstacleTo(payer, mandate) ?? ObstacleTo(account!);
        return new(payer, amount, obstacle is null ? account : null, obstacle, warnings.GetValueOrDefault(payer.Id));
    }

    private async Task<Dictionary<Guid, Phrase>> WarningsAsync(Guid[] payerIds, CancellationToken cancellation)
    {
        var since = clock.Today.AddDays(-DaysToObject);
        var debits = await database.Debits.AsNoTracking()
            .Where(debit => payerIds.Contains(debit.PayerId))
            .Where(debit => debit.Status == DebitStatus.Pending || (debit.Status == DebitStatus.Collected && debit.BookedOn >= since))
            .OrderByDescending(debit => debit.Id)
            .ToListAsync(cancellation);
        return debits.DistinctBy(debit => debit.PayerId).ToDictionary(debit => debit.PayerId, debit => debit.BookedOn is { } booked
            ? Phrase.Of("The debit of {0:C} can still be returned until {1:d}.", debit.Amount, booked.AddDays(DaysToObject))
            : Phrase.Of("An open run debits {0:C} from this payer.", debit.Amount));
    }
}
