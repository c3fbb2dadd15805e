namespace Mila.Accounts.Contracts;

/// <summary>A note above the sign-in form. Anyone can read it.</summary>
public interface ISignInNotice : IExtension
{
    /// <returns>Null if there is nothing to say.</returns>
    Task<Phrase?> LoadAsync(CancellationToken cancellation);
}
