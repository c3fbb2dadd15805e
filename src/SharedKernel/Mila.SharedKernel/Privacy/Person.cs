using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Privacy;

/// <summary>Someone whose data is exported or erased, with what each module can recognise them by.</summary>
/// <param name="Id">That of their record in the module that asks.</param>
public sealed record Person(Guid Id, Guid? UserId, string? FirstName, string? LastName, string? Email)
{
    /// <summary>Every id that stands for them.</summary>
    public Guid[] Ids => UserId is { } user ? [Id, user] : [Id];

    /// <summary>The names and addresses of records that were merged into theirs.</summary>
    public IReadOnlyList<Person> Aliases { get; init; } = [];

    /// <summary>A regular expression for their whole name or their address in free text; null if they have neither.</summary>
    public string? Mentions
    {
        get
        {
            var spellings = string.Join('|', Aliases.Prepend(this).SelectMany(person => person.Spellings()).Select(Regex.Escape));
            return spellings.Length == 0 ? null : $@"(?<!\w)(?:{spellings})(?!\w)";
        }
    }

    private IEnumerable<string> Spellings()
    {
        string[] names = FirstName is null || LastName is null
            ? []
            : [$"{FirstName} {LastName}", $"{LastName}, {FirstName}", $"{LastName} {FirstName}"];
        return names.Append(Email).OfType<string>();
    }
}

/// <summary>Raised last, once every module has erased its share and the events of that have been handled.</summary>
public sealed record PersonErased(Person Person) : IDomainEvent;

/// <summary>Two records were one person, and one id is gone. Raised last, once the events of the merge have been handled.</summary>
public sealed record PersonMerged(Guid KeptId, Guid GoneId) : IDomainEvent;
