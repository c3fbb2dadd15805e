using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Privacy;

/// <summary>Someone whose data is exported or erased, with what each module can recognise them by.</summary>
/// <param name="Id">That of their record in the module that asks.</param>
public sealed record Person(Guid Id, Guid? UserId, string? FirstName, string? LastName, string? Email)
{
    /// <summary>Every id that stands for them.</summary>
    public Guid[] Ids => UserId is { } user ? [Id, user] : [Id];

    /// <summary>A regular expression for their whole name or their address in free text; null if they have neither.</summary>
    public string? Mentions
    {
        get
        {
            string[] names = FirstName is null || LastName is null
                ? []
                : [$"{FirstName} {LastName}", $"{LastName}, {FirstName}", $"{LastName} {FirstName}"];
            var spellings = string.Join('|', names.Append(Email).OfType<string>().Select(Regex.Escape));
            return spellings.Length == 0 ? null : $@"(?<!\w)(?:{spellings})(?!\w)";
        }
    }
}

/// <summary>Raised last, once every module has erased its share and the events of that have been handled.</summary>
public sealed record PersonErased(Person Person) : IDomainEvent;
