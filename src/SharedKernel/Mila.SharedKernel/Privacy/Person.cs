using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Privacy;

/// <summary>A member, with what other modules can recognise them by.</summary>
public sealed record Person(Guid MemberId, Guid? UserId, string? FirstName, string? LastName, string? Email)
{
    /// <summary>Their member and their user.</summary>
    public Guid[] Ids => UserId is { } user ? [MemberId, user] : [MemberId];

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
