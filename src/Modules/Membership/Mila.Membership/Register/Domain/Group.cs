using MediatR;

namespace Mila.Membership.Register.Domain;

/// <summary>A null name says that the group did not exist before, or no longer does.</summary>
internal sealed record GroupChanged(Guid GroupId, string? OldName, string? NewName) : IDomainEvent;

/// <summary>A department, a team or the board.</summary>
internal sealed class Group : Aggregate, IOrdered
{
    private Group()
    {
    }

    public Guid Id { get; private init; }

    public string Name { get; private set; } = "";

    public string NameKey { get; private set; } = "";

    public string Slug { get; private init; } = "";

    public string? Description { get; private set; }

    public int Position { get; set; }

    public static Result<Group> Create(string? name, string? description, IReadOnlyCollection<Group> others)
    {
        var group = new Group
        {
            Id = Ids.Next(),
            Slug = Naming.FreeSlug(name, others.Select(other => other.Slug)),
            Position = others.Select(other => other.Position).DefaultIfEmpty().Max() + 1,
        };
        return group.Change(name, description, others).Map(_ => group);
    }

    public Result<Unit> Change(string? name, string? description, IReadOnlyCollection<Group> all)
    {
        List<Error> errors = [.. Naming.Faults(name, description, all.Where(other => other.Id != Id).Select(other => other.NameKey))];
        if (errors.Count > 0)
        {
            return errors;
        }

        if (TypedText.Line(name) != Name)
        {
            Raise(new GroupChanged(Id, TypedText.Line(Name), TypedText.Line(name)));
        }

        (Name, NameKey, Description) = (TypedText.Line(name)!, Naming.KeyOf(name), TypedText.Lines(description));
        return Result.Done;
    }

    public void Delete()
    {
        Raise(new GroupChanged(Id, Name, null));
        Raise(new GroupDeleted(Id));
    }
}
