namespace Mila.Membership.Statistics.Domain;

/// <summary>The number of the federation for a group's sport. It differs between the states, so the club enters it.</summary>
internal sealed class GroupFederation
{
    public required Guid GroupId { get; init; }

    public required string Number { get; set; }
}

internal sealed record FederationChanged(string GroupName, string? Before, string? After) : IDomainEvent;
