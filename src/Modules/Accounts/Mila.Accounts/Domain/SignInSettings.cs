using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Domain;

internal sealed class SignInSettings : ISettingSource
{
    public static Setting<bool> Registration { get; } =
        SettingOf.Flag("sign_in.registration", false).Labelled(Phrase.Of("Anyone can register"));

    public static Setting<bool> MagicLink { get; } =
        SettingOf.Flag("sign_in.magic_link", false).Labelled(Phrase.Of("Users can sign in by a link in an e-mail"));

    public static Setting<bool> StaffSecondFactor { get; } =
        SettingOf.Flag("sign_in.staff_second_factor", false).Labelled(Phrase.Of("Staff must have a second factor"));

    public static Lifetime SignIn { get; } = new("sign_in.days", 14, TimeSpan.FromDays(1), Phrase.Of("A sign-in (days)"));

    public static Lifetime Invitation { get; } = new("sign_in.invitation_days", 7, TimeSpan.FromDays(1), Phrase.Of("An invitation (days)"));

    public static Lifetime Confirmation { get; } =
        new("sign_in.confirmation_days", 3, TimeSpan.FromDays(1), Phrase.Of("A confirmation link (days)"));

    public static Lifetime Reset { get; } =
        new("sign_in.reset_days", 3, TimeSpan.FromDays(1), Phrase.Of("A link for a new password (days)"));

    public static Lifetime MagicLinkLifetime { get; } =
        new("sign_in.magic_link_minutes", 10, TimeSpan.FromMinutes(1), Phrase.Of("A link that signs in (minutes)"));

    public IEnumerable<Setting> Settings =>
    [
        Registration, MagicLink, StaffSecondFactor,
        SignIn.Setting, Invitation.Setting, Confirmation.Setting, Reset.Setting, MagicLinkLifetime.Setting,
    ];

    /// <summary>Staff is whoever may see more than their own data.</summary>
    public static bool RequiresSecondFactorOf(Actor actor, ISettings settings) =>
        actor is { Kind: ActorKind.User, PermissionSet: not (PermissionSet.OwnData or PermissionSet.None) }
        && settings.Get(StaffSecondFactor);

    public static bool AllowsRegistration(ISettings settings) => settings.Get(Registration) && !OpenIdSettings.IsOnlyWay(settings);

    public static bool AllowsMagicLink(ISettings settings) => settings.Get(MagicLink) && !OpenIdSettings.IsOnlyWay(settings);

    public static TimeSpan LifetimeOf(TicketPurpose purpose, ISettings settings) => purpose switch
    {
        TicketPurpose.Reset => Reset.In(settings),
        TicketPurpose.Invitation => Invitation.In(settings),
        TicketPurpose.Registration or TicketPurpose.Confirmation => Confirmation.In(settings),
        TicketPurpose.MagicLink => MagicLinkLifetime.In(settings),
        TicketPurpose.UnlinkedIdentity => TimeSpan.FromMinutes(30),
        _ => TimeSpan.FromMinutes(10),
    };
}

/// <summary>A setting that counts days or minutes.</summary>
internal sealed class Lifetime(string key, int fallback, TimeSpan unit, Phrase label)
{
    public Setting<int> Setting { get; } = new(key, fallback, text => Parse(key, text), number => $"{number}") { Label = label };

    public TimeSpan In(ISettings settings) => settings.Get(Setting) * unit;

    private static Result<int> Parse(string key, string text) =>
        SettingOf.Number(key, 1, 365).Normalize(text).Map(number => int.Parse(number!, provider: null));
}
