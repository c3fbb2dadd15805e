namespace Mila.Membership.Register.Domain;

/// <summary>Something that the club puts into an order of its own.</summary>
internal interface IOrdered
{
    Guid Id { get; }

    int Position { get; set; }
}
