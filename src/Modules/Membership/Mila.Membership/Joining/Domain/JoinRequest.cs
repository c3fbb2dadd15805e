using System.Globalization;
using System.Text.RegularExpressions;
using MediatR;

namespace Mila.Membership.Joining.Domain;

internal enum JoinStatus
{
    /// <summary>Nobody but the applicant knows of it yet.</summary>
    Unconfirmed,
    Open,
    Approved,
    Rejected,
}

/// <summary>Someone's wish to become a member.</summary>
internal sealed partial class JoinRequest : Aggregate
{
    public const string ExtrasPrefix = "extras.";

    private JoinRequest()
    {
    }

    public static TimeSpan TimeToConfirm { get; } = TimeSpan.FromDays(3);

    public static TimeSpan RejectedAreKept { get; } = TimeSpan.FromDays(30);

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such join request."));

    public Guid Id { get; private init; }

    public string Name { get; private init; } = "";

    public string Email { get; private init; } = "";

    /// <summary>The address without case and without a <c>+tag</c>: what a flood would reach.</summary>
    public string Mailbox { get; private init; } = "";

    /// <summary>By the names of the member form's inputs. The decision leaves only which members the relatives became.</summary>
    public Dictionary<string, string> Answers { get; private set; } = [];

    /// <summary>The text that the applicant agreed to.</summary>
    public string PrivacyText { get; private init; } = "";

    public string Language { get; private init; } = "";

    public string TokenHash { get; private init; } = "";

    /// <summary>Where it came from, hashed, for as long as the rate limit needs it.</summary>
    public string? ClientHash { get; private init; }

    public JoinStatus Status { get; private set; }

    public DateTimeOffset CreatedAt { get; private init; }

    public DateTimeOffset? ConfirmedAt { get; private set; }

    public DateTimeOffset? DecidedAt { get; private set; }

    public string? DecidedBy { get; private set; }

    public Guid? DecidedById { get; set; }

    public Guid? MemberId { get; private set; }

    public CultureInfo Culture => Languages.Named(Language);

    public List<PersonAnswers> Relatives => PersonAnswers.Relatives(Answers);

    public static Dictionary<string, string> ExtrasOf(IReadOnlyDictionary<string, string> answers) => answers
        .Where(answer => answer.Key.StartsWith(ExtrasPrefix, StringComparison.Ordinal))
        .ToDictionary(answer => answer.Key[ExtrasPrefix.Length..], answer => answer.Value);

    public static JoinRequest Submit(
        Dictionary<string, string> answers, string privacyText, SecretToken token, string client, DateTimeOffset now) =>
        new()
        {
            Id = Ids.Next(),
            Name = MemberData.NameOf(answers["first_name"], answers["last_name"], null),
            Email = answers["email"],
            Mailbox = Tag().Replace(EmailAddress.KeyOf(answers["email"]), ""),
            Answers = answers,
            PrivacyText = privacyText,
            Language = Languages.Current.Name,
            TokenHash = token.Hash,
            ClientHash = SecretToken.HashOf(client),
            CreatedAt = now,
        };

    /// <summary>A second click on the link changes nothing, and is no error.</summary>
    /// <returns>False if it comes too late.</returns>
    public bool Confirm(DateTimeOffset now)
    {
        if (Status == JoinStatus.Unconfirmed && now < CreatedAt + TimeToConfirm)
        {
            (Status, ConfirmedAt) = (JoinStatus.Open, now);
        }

        return Status != JoinStatus.Unconfirmed;
    }

    public Result<Unit> CheckOpen() => Status switch
    {
        JoinStatus.Open => Result.Done,
        JoinStatus.Unconfirmed => NotFound,
        _ => Error.Conflict("already_decided", Phrase.Of("{0} has already decided on this request.", DecidedBy)),
    };

    public void Approve(Guid memberId, IEnumerable<Guid> relativeIds, Actor by, DateTimeOffset now)
    {
        Decide(JoinStatus.Approved, memberId, by, now);
        Answers = relativeIds.Index()
            .ToDictionary(each => PersonAnswers.PrefixOf(each.Index + 1) + PersonAnswers.MemberIdKey, each => each.Item.ToString());
    }

    /// <summary>The same answers in another form.</summary>
    public void StoreAnswers(Dictionary<string, string> answers) => Answers = answers;

    public void Forget(PersonAnswers relative) => Answers = Answers.Except(relative.Inputs()).ToDictionary();

    public void RenameAnswer(string input, IReadOnlyDictionary<string, string> names)
    {
        if (Answers.TryGetValue(input, out var answer) && names.TryGetValue(answer, out var name) && name != answer)
        {
            Answers = new(Answers) { [input] = name };
        }
    }

    public void Reject(Actor by, DateTimeOffset now) => Decide(JoinStatus.Rejected, null, by, now);

    [GeneratedRegex(@"\+[^@]*")]
    private static partial Regex Tag();

    private void Decide(JoinStatus status, Guid? memberId, Actor by, DateTimeOffset now)
    {
        CheckOpen().ThrowIfFailed();
        (Status, MemberId, DecidedBy, DecidedById, DecidedAt, Answers) = (status, memberId, by.Name, by.UserId, now, []);
        Raise(new JoinRequestDecided(Id, memberId));
    }
}
