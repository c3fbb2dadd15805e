using Mila.Payments.Application.Mandates;
using Mila.Payments.Domain;
using Mila.SharedKernel.Settings;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Payments.Pages.Mandates;

/// <summary>An applicant may give a mandate. It is dated the day of the application.</summary>
internal sealed class JoinMandateSection(ISettings settings, ClubClock clock) : IJoinSection
{
    public const string Consent = "mandate_consent";

    public int Order => 20;

    public IEnumerable<Setting> Settings => [SepaSettings.OnJoinForm];

    private ClubAccount? Account =>
        settings.Get(SepaSettings.OnJoinForm) && ClubAccount.In(settings, forDebits: true) is { Failed: false } club ? club.Value : null;

    public Task<Fragment?> LoadSettingsAsync(CancellationToken cancellation) =>
        Task.FromResult<Fragment?>(new("/Pages/Mandates/_OfferMandate.cshtml", !ClubAccount.In(settings, forDebits: true).Failed));

    public Task<Fragment?> LoadAsync(Values typed, CancellationToken cancellation) =>
        Task.FromResult(Account is { } club ? new Fragment("/Pages/Mandates/_JoinMandate.cshtml", (club, typed)) : null);

    public Task<Result<Dictionary<string, string>>> AcceptAsync(Values typed, CancellationToken cancellation)
    {
        var given = new MandateData(
            typed.GetValueOrDefault(MandateExtras.Iban), null, typed.GetValueOrDefault(MandateExtras.Holder), null, clock.Today);
        return Task.FromResult(
            Account is null || TypedText.Line(given.Iban) is null ? new Dictionary<string, string>()
            : typed.GetValueOrDefault(Consent) != "true"
                ? Error.Invalid(Consent, "required", Phrase.Of("Please confirm the mandate, or leave the IBAN empty."))
            : given.Check(clock.Today).Map(MandateExtras.Write));
    }

    public Task<IReadOnlyList<(Phrase Label, Phrase Value)>> DescribeAsync(Values extras, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<(Phrase, Phrase)>>(
            extras.TryGetValue(MandateExtras.Iban, out var iban)
                ? [(Phrase.Of("Mandate"), Phrase.Verbatim(BankNumbers.InGroups(iban)))]
                : []);
}
