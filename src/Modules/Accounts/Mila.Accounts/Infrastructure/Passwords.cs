using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Identity;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Secrets;

namespace Mila.Accounts.Infrastructure;

internal sealed class Passwords(IPasswordHasher<User> hasher, SecretKey secretKey)
{
    private readonly byte[] _fingerprintKey = secretKey.Derive("typed names");

    public void Set(User user, string password) => user.ChangePassword(hasher.HashPassword(user, password));

    /// <summary>Takes as long without a user or a password as with one, and renews a hash that has become too weak.</summary>
    public bool Verify([NotNullWhen(true)] User? user, string password)
    {
        if (user?.PasswordHash is null)
        {
            hasher.HashPassword(user!, password);
            return false;
        }

        var verdict = hasher.VerifyHashedPassword(user, user.PasswordHash, password);
        if (verdict == PasswordVerificationResult.SuccessRehashNeeded)
        {
            user.RenewPasswordHash(hasher.HashPassword(user, password));
        }

        return verdict != PasswordVerificationResult.Failed;
    }

    /// <summary>Stands for a typed name in the database: now and then, someone types their password into that box.</summary>
    public string Fingerprint(string typed) =>
        Convert.ToHexStringLower(HMACSHA256.HashData(_fingerprintKey, Encoding.UTF8.GetBytes(typed)));
}
