namespace Mila.Accounts.Contracts;

/// <summary>
/// A request about one user. If that user is outside the scope of its permission, it never reaches its handler: a read is not
/// found, and a change is forbidden.
/// </summary>
public interface IAboutUser : IAboutOneRecord
{
    Guid? UserId { get; }
}
