using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Domain;

internal sealed class OpenIdSettings : ISettingSource
{
    public static Setting<string> BaseUrl { get; } =
        ProviderSettings.Url("oidc.base_url").OverriddenBy("OIDC_BASE_URL").Labelled(Phrase.Of("The provider’s address (issuer)"));

    /// <summary>For a provider whose description does not lie under its issuer.</summary>
    public static Setting<string> DiscoveryUrl { get; } =
        ProviderSettings.Url("oidc.discovery_url").OverriddenBy("OIDC_DISCOVERY_URL").Labelled(Phrase.Of("Discovery address"));

    public static Setting<string> ClientId { get; } =
        SettingOf.Line("oidc.client_id", 500).OverriddenBy("OIDC_CLIENT_ID").Labelled(Phrase.Of("Client ID"));

    public static Setting<string> ClientSecret { get; } =
        SettingOf.Secret("oidc.client_secret").OverriddenBy("OIDC_CLIENT_SECRET").Labelled(Phrase.Of("Client secret"));

    public static Setting<ClientAuthentication> Authentication { get; } =
        SettingOf.Choice("oidc.client_authentication", ClientAuthentication.Basic).OverriddenBy("OIDC_CLIENT_AUTHENTICATION")
            .Labelled(Phrase.Of("Client authentication"));

    /// <summary>RSA or EC, in PEM.</summary>
    public static Setting<string> PrivateKey { get; } =
        SettingOf.Secret("oidc.private_key").OverriddenBy("OIDC_PRIVATE_KEY").Labelled(Phrase.Of("Private key"));

    public static Setting<string> Label { get; } =
        SettingOf.Line("oidc.label", 60).OverriddenBy("OIDC_LABEL").Labelled(Phrase.Of("Name on the button"));

    /// <summary>Besides <c>openid</c>. Without any, <c>email</c> and <c>profile</c>.</summary>
    public static Setting<string> Scopes { get; } =
        SettingOf.Line("oidc.scopes", 500).OverriddenBy("OIDC_SCOPES").Labelled(Phrase.Of("Scopes"));

    public static Setting<string> Parameters { get; } =
        new Setting<string>("oidc.authorization_parameters", "", text => AuthorizationParameters.Parse(text).Map(_ => text), text => text)
            .OverriddenBy("OIDC_AUTHORIZATION_PARAMETERS").Labelled(Phrase.Of("Further authorization parameters"));

    public static Setting<string> TrustedAudiences { get; } =
        SettingOf.Line("oidc.trusted_audiences", 2000).OverriddenBy("OIDC_TRUSTED_AUDIENCES")
            .Labelled(Phrase.Of("Further trusted audiences"));

    public static Setting<string> GroupsClaim { get; } =
        SettingOf.Line("oidc.groups_claim", 200).OverriddenBy("OIDC_GROUPS_CLAIM").Labelled(Phrase.Of("Claim that lists the groups"));

    public static Setting<string> AdminGroupName { get; } =
        SettingOf.Line("oidc.admin_group_name", 200).OverriddenBy("OIDC_ADMIN_GROUP_NAME").Labelled(Phrase.Of("Admin group"));

    public static Setting<bool> CreatesUsers { get; } = SettingOf.Flag("oidc.creates_users", true).OverriddenBy("OIDC_CREATES_USERS")
        .Labelled(Phrase.Of("Someone unknown becomes a user with the default role"));

    public static Setting<bool> Only { get; } =
        SettingOf.Flag("oidc.only", false).OverriddenBy("OIDC_ONLY").Labelled(Phrase.Of("Allow no other way of signing in"));

    public IEnumerable<Setting> Settings =>
    [
        BaseUrl, DiscoveryUrl, ClientId, ClientSecret, Authentication, PrivateKey, Label, Scopes, Parameters, TrustedAudiences,
        GroupsClaim, AdminGroupName, CreatesUsers, Only,
    ];

    public static bool IsSetUp(ISettings settings) => settings.Get(BaseUrl).Length > 0 && settings.Get(ClientId).Length > 0;

    public static string GroupsClaimIn(ISettings settings) => TypedText.Line(settings.Get(GroupsClaim)) ?? "groups";

    /// <summary>The switch counts only once there is a provider, or it would shut everybody out.</summary>
    public static bool IsOnlyWay(ISettings settings) => settings.Get(Only) && IsSetUp(settings);
}

internal enum ClientAuthentication
{
    Basic,
    Post,
    PrivateKeyJwt,
    ClientSecretJwt,
}
