namespace Mila.Membership.Register.Domain;

/// <summary>A row that is in a scope if its member is.</summary>
internal interface IRowOfMember
{
    Guid MemberId { get; }
}
