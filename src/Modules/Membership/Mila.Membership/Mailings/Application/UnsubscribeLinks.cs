using System.Security.Cryptography;
using System.Text;
using Mila.SharedKernel.Infrastructure.Secrets;

namespace Mila.Membership.Mailings.Application;

/// <summary>A link names a member and is signed together with their address, so it ends when the address is no longer theirs.</summary>
internal sealed class UnsubscribeLinks(SecretKey secretKey)
{
    private const int IdLength = 32;

    private readonly byte[] _key = secretKey.Derive("unsubscribe links");

    public static Guid? MemberIn(string? token) =>
        token?.Length > IdLength && Guid.TryParseExact(token[..IdLength], "N", out var id) ? id : null;

    public string LinkFor(Guid memberId, string email) => $"/unsubscribe?token={TokenFor(memberId, email)}";

    public bool IsFor(string token, Guid memberId, string email) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token), Encoding.UTF8.GetBytes(TokenFor(memberId, email)));

    private string TokenFor(Guid memberId, string email)
    {
        var signature = HMACSHA256.HashData(_key, Encoding.UTF8.GetBytes($"{memberId:N} {EmailAddress.KeyOf(email)}"));
        return $"{memberId:N}{Convert.ToHexStringLower(signature, 0, 16)}";
    }
}
