namespace Mila.Membership.Contracts;

/// <summary>
/// A request about one member. If that member is outside the scope of its permission, it never reaches its handler: a read is not
/// found, and a change is forbidden.
/// </summary>
public interface IAboutMember : IAboutOneRecord
{
    Guid MemberId { get; }
}
