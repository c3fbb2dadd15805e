using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Settings;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Payments.Mandates.Pages;

/// <summary>An applicant may give a mandate. It is dated the day of the application.</summary>
internal sealed class JoinMandateSection(ISender sender, ISettings settings, ClubClock clock) : IJoinSection
{
    public const string Consent = "mandate_consent";

    public int Order => 20;

    public IEnumerable<Setting> Settings => [SepaSettings.OnJoinForm];

    public IEnumerable<string> SecretKeys => [MandateExtras.Iban];

    private ClubAccount? Account =>
        settings.Get(SepaSettings.OnJoinForm) && ClubAccount.In(settings, forDebits: true) is { Failed: false } club ? club.Value : null;

    public Task<Fragment?> LoadSettingsAsync(CancellationToken cancellation) =>
        Task.FromResult<Fragment?>(new("/Mandates/Pages/_OfferMandate.cshtml", !ClubAccount.In(settings, forDebits: true).Failed));

    public Task<Fragment?> LoadAsync(Values typed, CancellationToken cancellation) =>
        Task.FromResult(Account is { } club ? new Fragment("/Mandates/Pages/_JoinMandate.cshtml", (club, typed)) : null);

    public Task<Result<Dictionary<string, string>>> AcceptAsync(Values typed, CancellationToken cancellation) =>
        Task.FromResult(Accept(typed));

    public Task<IReadOnlyList<(Phrase Label, Phrase Value)>> DescribeAsync(Values extras, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<(Phrase, Phrase)>>(
            extras.TryGetValue(MandateExtras.Iban, out var iban)
                ? [(Phrase.Of("Mandate"), Phrase.Verbatim(BankNumbers.InGroups(iban)))]
                : []);

    public async Task<IReadOnlyList<Phrase>> WelcomeAsync(IReadOnlyList<MemberRecord> members, CancellationToken cancellation)
    {
        if ((await sender.Send(new GetMandate(members[0].Id), cancellation)).Value.Data is not { } mandate)
        {
            return [];
        }

        Phrase[] lines =
        [
            Phrase.Of("We collect by SEPA direct debit from the account {0}, and tell you before.", BankNumbers.Masked(mandate.Iban!)),
            Phrase.Of("Creditor id: {0}", settings.Get(SepaSettings.CreditorId)),
            Phrase.Of("Mandate reference: {0}", mandate.Reference),
        ];
        return [Phrase.Join("\n", lines)];
    }

    private Result<Dictionary<string, string>> Accept(Values typed)
    {
        var iban = TypedText.Line(typed.GetValueOrDefault(MandateExtras.Iban));
        var holder = TypedText.Line(typed.GetValueOrDefault(MandateExtras.Holder));
        if (iban is null && holder is null && typed.GetValueOrDefault(Consent) != "true")
        {
            return new Dictionary<string, string>();
        }

        if (Account is null)
        {
            return Error.Invalid(null, "no_debits", Phrase.Of("The club no longer takes a mandate on this form. Please send it again."));
        }

        if (iban is null)
        {
            return Error.Invalid(MandateExtras.Iban, "required", Phrase.Of(
                "Please enter the IBAN. To pay in another way, leave the account holder empty and the mandate unticked."));
        }

        if (typed.GetValueOrDefault(Consent) != "true")
        {
            return Error.Invalid(Consent, "required", Phrase.Of("Please confirm the mandate, or leave the IBAN empty."));
        }

        var given = new MandateData(iban, Bic: null, holder, Reference: null, clock.Today);
        return given.Check(clock.Today).Map(data => MandateExtras.Write(data));
    }
}
