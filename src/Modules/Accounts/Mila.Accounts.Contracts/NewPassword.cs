namespace Mila.Accounts.Contracts;

/// <summary>A password as it was chosen, typed twice.</summary>
public sealed record NewPassword(string? Typed, string? Repeated)
{
    public const int MinLength = 8;
    public const int MaxLength = 256;

    /// <summary>For a password that a program hands over.</summary>
    public static NewPassword Of(string? password) => new(password, password);

    /// <summary>Printing a request never prints its password.</summary>
    public override string ToString() => nameof(NewPassword);
}
