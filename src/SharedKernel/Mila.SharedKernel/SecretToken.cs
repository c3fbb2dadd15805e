using System.Security.Cryptography;
using System.Text;

namespace Mila.SharedKernel;

/// <summary>A random secret for a link, a cookie or a script. Its holder gets the text once; Mila keeps only the hash.</summary>
public sealed class SecretToken
{
    private SecretToken(string text) => Text = text;

    public string Text { get; }

    public string Hash => HashOf(Text);

    /// <param name="prefix">Lets people and secret scanners recognise the kind of token.</param>
    public static SecretToken New(string prefix = "") => new(prefix + RandomNumberGenerator.GetHexString(40, lowercase: true));

    /// <summary>Unlike a password, 160 random bits need neither salt nor a slow hash.</summary>
    public static string HashOf(string? text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text ?? "")));
}
