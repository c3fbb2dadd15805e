using System.Security.Cryptography;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Secrets;
using OtpNet;

namespace Mila.Accounts.Infrastructure;

/// <summary>The codes of an authenticator app (RFC 6238), and the recovery codes that stand in for a lost device.</summary>
internal sealed class OneTimeCodes(SecretBox secrets, Passwords passwords, TimeProvider clock)
{
    private const string KeyAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
    private const int KeyLength = 32;
    private const int RecoveryCodeCount = 10;

    public static string NewKey() => RandomNumberGenerator.GetString(KeyAlphabet, KeyLength);

    public static bool IsKey(string? key) => key?.Length == KeyLength && key.All(KeyAlphabet.Contains);

    /// <summary>Takes the app only with a code that shows it has the key.</summary>
    public bool TrySetUp(User user, string key, string? code)
    {
        if (StepOf(key, code) is not { } step)
        {
            return false;
        }

        user.UseAuthenticatorApp(secrets.Seal(key), step);
        return true;
    }

    /// <summary>Uses the code up, whichever kind it is.</summary>
    public bool TryUse(User user, string? code) => user.TotpKey is { } key && StepOf(secrets.Open(key), code) is { } step
        ? user.UseTotpStep(step)
        : user.UseRecoveryCode(HashOf(code));

    /// <summary>They come with the first second factor; a user who has some gets none.</summary>
    public IReadOnlyList<string> FirstRecoveryCodes(User user) => user.RecoveryCodeHashes.Length == 0 ? RenewRecoveryCodes(user) : [];

    public IReadOnlyList<string> RenewRecoveryCodes(User user)
    {
        List<string> codes = [.. Enumerable.Range(0, RecoveryCodeCount).Select(_ => $"{Half()}-{Half()}")];
        user.ReplaceRecoveryCodes(codes.Select(HashOf));
        return codes;

        static string Half() => RandomNumberGenerator.GetString("abcdefghkmnpqrstuvwxyz23456789", 5);
    }

    private static string Bare(string? code) => string.Concat((code ?? "").Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();

    private string HashOf(string? recoveryCode) => passwords.Fingerprint($"recovery code {Bare(recoveryCode)}");

    private long? StepOf(string key, string? code) => new Totp(Base32Encoding.ToBytes(key))
        .VerifyTotp(clock.GetUtcNow().UtcDateTime, Bare(code), out var step, VerificationWindow.RfcSpecifiedNetworkDelay) ? step : null;
}
