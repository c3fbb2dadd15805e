using Mila.Payments.Banking.Domain;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Settings;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Payments.Mandates.Pages;

/// <summary>An applicant may give a mandate. It is dated the day of the application.</summary>
internal sealed class JoinMandateSection(ISettings settings, ClubClock clock) : IJoinSection
{
    public const string Consent = "mandate_consent";

    public int Order => 20;

    public IEnumerable<Setting> Settings => [SepaSettings.OnJoinForm];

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

    private Result<Dictionary<string, string>> Accept(Values typed)
    {
        if (Account is null || TypedText.Line(typed.GetValueOrDefault(MandateExtras.Iban)) is not { } iban)
        {
            return new Dictionary<string, string>();
        }

        if (typed.GetValueOrDefault(Consent) != "true")
        {
            return Error.Invalid(Consent, "required", Phrase.Of("Please confirm the mandate, or leave the IBAN empty."));
        }

        var given = new MandateData(iban, Bic: null, typed.GetValueOrDefault(MandateExtras.Holder), Reference: null, clock.Today);
        return given.Check(clock.Today).Map(data => MandateExtras.Write(data));
    }
}
