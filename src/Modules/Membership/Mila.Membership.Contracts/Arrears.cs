namespace Mila.Membership.Contracts;

/// <summary>Who is behind with their fees, for a voting rule. It checks no permission.</summary>
public interface IArrears : IExtension
{
    /// <returns>SQL that selects the members' ids as <c>"Value"</c>, as a list filter gives it.</returns>
    FormattableString MembersInArrearsOn(DateOnly day);
}
