using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Accounts.Infrastructure;

/// <summary>The two WebAuthn ceremonies, as ASP.NET Core Identity checks them.</summary>
internal sealed class WebAuthn(UserManager<User> users, IHttpContextAccessor web, BaseUrl baseUrl)
{
    private static readonly Error Refused =
        Error.Invalid(null, "passkey_refused", Phrase.Of("The passkey was not accepted. Please try again or use another way."));

    private readonly PasskeyHandler<User> _identity = new(users, Options.Create(OptionsFor(baseUrl)));

    private HttpContext Context => web.HttpContext!;

    public async Task<(string Options, string? State)> AskForNewKeyAsync(User user)
    {
        var asked = await _identity.MakeCreationOptionsAsync(
            new()
            {
                Id = $"{user.Id}",
                Name = user.Email,
                DisplayName = user.Email,
            },
            Context);
        return (asked.CreationOptionsJson, asked.AttestationState);
    }

    public async Task<Result<(byte[] CredentialId, string Record)>> ReadNewKeyAsync(string? answer, string? state) =>
        await _identity.PerformAttestationAsync(new() { HttpContext = Context, CredentialJson = answer ?? "", AttestationState = state })
            is { Succeeded: true, Passkey: var key }
            ? (key.CredentialId, JsonSerializer.Serialize(key))
            : Refused;

    /// <param name="user">Null lets the device offer whichever keys it has for this site.</param>
    public async Task<(string Options, string? State)> AskForProofAsync(User? user)
    {
        var asked = await _identity.MakeRequestOptionsAsync(user, Context);
        return (asked.RequestOptionsJson, asked.AssertionState);
    }

    public async Task<Result<(User User, byte[] CredentialId, string Record)>> ReadProofAsync(string? answer, string? state) =>
        await _identity.PerformAssertionAsync(new() { HttpContext = Context, CredentialJson = answer ?? "", AssertionState = state })
            is { Succeeded: true, Passkey: var key, User: var user }
            ? (user, key.CredentialId, JsonSerializer.Serialize(key))
            : Refused;

    private static IdentityPasskeyOptions OptionsFor(BaseUrl baseUrl) => new()
    {
        UserVerificationRequirement = "required",
        ResidentKeyRequirement = "preferred",
        ServerDomain = baseUrl.IsConfigured ? baseUrl.Value.IdnHost : null,
    };
}
