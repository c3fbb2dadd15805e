using Mila.Membership.Register.Domain;

namespace Mila.Membership.Merging.Domain;

/// <summary>
/// Where two members' data differs, and what comes of the answers. A value that only one has is taken without asking, but for an
/// exit date. It changes nothing.
/// </summary>
/// <param name="linkedEmail">The address with which one of them signs in, and which therefore stays.</param>
internal sealed class MemberComparison(MemberData kept, MemberData gone, IReadOnlyList<CustomField> fields, string? linkedEmail)
{
    /// <summary>Whether two memberships that follow each other stay apart. "The one who goes" stands for making them one.</summary>
    public const string BreakKey = "membership";

    private const string AddressKey = "address";
    private const string JoinKey = "join_date";
    private const string ExitKey = "exit_date";

    /// <summary>The one who had left before the other joined.</summary>
    public MemberData? Earlier => new[] { kept, gone }.FirstOrDefault(one => one.ExitDate < OtherThan(one).JoinDate);

    public List<MergeQuestion> Questions()
    {
        MergeQuestion?[] questions =
        [
            Ask("member_number", Phrase.Of("Member number"), data => data.MemberNumber),
            Ask("first_name", Phrase.Of("First name"), data => data.FirstName),
            Ask("last_name", Phrase.Of("Last name"), data => data.LastName),
            linkedEmail is null ? Ask("email", Phrase.Of("E-mail"), data => data.Email) : null,
            Ask(AddressKey, Phrase.Of("Address"), AddressOf),
            .. Earlier is { } earlier ? [AskAboutBreak(earlier)] : AskAboutDates(),
            .. fields.Select(field => Ask(field.Path, Phrase.Verbatim(field.Name), data => ValueOf(data, field))),
        ];
        return [.. questions.OfType<MergeQuestion>()];
    }

    public bool KeepsBreak(IReadOnlyList<string> takenFromGone) => Earlier is not null && !takenFromGone.Contains(BreakKey);

    /// <summary>Without the groups, which follow from the places.</summary>
    public MemberData Merge(IReadOnlyList<string> takenFromGone)
    {
        var address = AddressOf(kept) is null || takenFromGone.Contains(AddressKey) ? gone : kept;
        var merged = MemberField.Compose(key => Choose(key, MemberField.All.Single(field => field.Key == key).Read)) with
        {
            Street = address.Street,
            HouseNumber = address.HouseNumber,
            PostalCode = address.PostalCode,
            City = address.City,
            Country = AddressOf(address) is null ? kept.Country : address.Country,
            ExitDate = takenFromGone.Contains(ExitKey) ? gone.ExitDate : kept.ExitDate,
            Notes = TypedText.Lines(string.Join("\n\n", new[] { kept.Notes, gone.Notes }.Distinct())),
            CustomValues = fields
                .Select(field => (field.Id, Text: (string?)Choose(field.Path, data => data.CustomValues.GetValueOrDefault(field.Id))))
                .Where(value => value.Text is not null)
                .ToDictionary(value => value.Id, value => value.Text!),
        };
        if (Earlier is { } earlier)
        {
            var later = OtherThan(earlier);
            merged = merged with { JoinDate = KeepsBreak(takenFromGone) ? later.JoinDate : earlier.JoinDate, ExitDate = later.ExitDate };
        }

        if ((kept.DiedOn ?? gone.DiedOn) is { } died)
        {
            merged = merged with { DiedOn = died, ExitDate = Dates.Earlier(died, merged.ExitDate) };
        }

        return merged with { Email = linkedEmail ?? merged.Email };

        object? Choose(string key, Func<MemberData, object?> read) =>
            takenFromGone.Contains(key) ? read(gone) : read(kept) ?? read(gone);
    }

    private static string? AddressOf(MemberData data) =>
        TypedText.Line($"{data.StreetLine()}{data.PostalCode}{data.City}") is null
            ? null
            : string.Join(", ", new[] { data.StreetLine(), $"{data.PostalCode} {data.City}", data.Country }
                .Select(TypedText.Line)
                .OfType<string>());

    private static object? ValueOf(MemberData data, CustomField field) =>
        data.CustomValues.TryGetValue(field.Id, out var text) ? CustomValue.Typed(text, field.Type) : null;

    private static Phrase Show(object? value) => value switch
    {
        null => Phrase.Of("No exit"),
        true => Phrase.Of("Yes"),
        false => Phrase.Of("No"),
        _ => Phrase.Verbatim(value),
    };

    private MemberData OtherThan(MemberData one) => ReferenceEquals(one, kept) ? gone : kept;

    private MergeQuestion? Ask(string key, Phrase label, Func<MemberData, object?> read)
    {
        var (ofKept, ofGone) = (read(kept), read(gone));
        return ofKept is null || ofGone is null || ofKept.Equals(ofGone) ? null : new(key, label, Show(ofKept), Show(ofGone));
    }

    // The longer membership is proposed: a double is mostly entered later, and given an exit date to be rid of it.
    private IEnumerable<MergeQuestion?> AskAboutDates()
    {
        if (Ask(JoinKey, Phrase.Of("Join date"), data => data.JoinDate) is { } joined)
        {
            yield return joined with { ProposesGone = gone.JoinDate < kept.JoinDate };
        }

        if (kept.ExitDate != gone.ExitDate)
        {
            yield return new(ExitKey, Phrase.Of("Exit date"), Show(kept.ExitDate), Show(gone.ExitDate))
            {
                ProposesGone = gone.ExitDate is null || gone.ExitDate > kept.ExitDate,
            };
        }
    }

    private MergeQuestion AskAboutBreak(MemberData earlier) => new(
        BreakKey,
        Phrase.Of("Membership"),
        Phrase.Of("Left on {0:d} and rejoined on {1:d}", earlier.ExitDate, OtherThan(earlier).JoinDate),
        Phrase.Of("One membership without a break"));
}
