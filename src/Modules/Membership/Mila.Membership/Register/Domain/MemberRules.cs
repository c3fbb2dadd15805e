using System.Text.RegularExpressions;

namespace Mila.Membership.Register.Domain;

/// <summary>What a member's data must be like in this club today. Forms, the API and imports all pass through here.</summary>
internal sealed partial record MemberRules(
    EmailPolicy EmailPolicy, DateOnly Today, string ClubCountry, IReadOnlyDictionary<Guid, CustomField> Fields)
{
    public const int MaxNumberLength = 50;
    public const int MaxTextLength = 200;
    public const int MaxNotesLength = 10_000;

    public bool AllowsFutureJoinDates { get; init; }

    /// <summary>As <see cref="Check"/>. One who was erased in the list that they come from arrives erased.</summary>
    public Result<MemberData> CheckNew(MemberData typed) => CheckChange(new(), typed with { IsErased = true });

    /// <summary>As <see cref="Check"/>, and the custom fields' limits for each value that is new. An old one locks no record.</summary>
    public Result<MemberData> CheckChange(MemberData before, MemberData typed)
    {
        var data = Check(typed, before);
        var objections = typed.CustomValues
            .Where(value => before.CustomValues.GetValueOrDefault(value.Key) != value.Value)
            .Select(value => Fields[value.Key].Limits.ObjectionTo(value.Value, Fields[value.Key]));
        List<Error> errors = [.. data.Errors, .. objections.OfType<Error>()];
        return errors.Count > 0 ? errors : data;
    }

    /// <summary>The data as it is stored, or all that is wrong with it. Personal data ends the state of being erased.</summary>
    /// <param name="stored">Of a member who is changed. A birth date or a join date that would not be taken today may stay.</param>
    public Result<MemberData> Check(MemberData typed, MemberData? stored = null)
    {
        List<Error> errors = [];
        var data = typed with
        {
            MemberNumber = Limit(TypedText.Line(typed.MemberNumber), "member_number", MaxNumberLength),
            FirstName = Line(typed.FirstName, "first_name"),
            LastName = Line(typed.LastName, "last_name"),
            Email = TypedText.Line(typed.Email) is { } email ? Keep(EmailAddress.Parse(email).Map(address => address.Value), email) : null,
            Street = Line(typed.Street, "street"),
            HouseNumber = Limit(TypedText.Line(typed.HouseNumber), "house_number", MaxNumberLength),
            PostalCode = TypedText.Line(typed.PostalCode),
            City = Line(typed.City, "city"),
            Country = TypedText.Line(typed.Country) is { } country ? Keep(Countries.Parse(country), country) : ClubCountry,
            Notes = Limit(TypedText.Lines(typed.Notes), "notes", MaxNotesLength),
        };
        if (data.IsErased && !ErasedData.HoldsNothingPersonal(data))
        {
            data = data with { IsErased = false };
        }

        errors.AddRange(
            new[]
            {
                NumberFault(data),
                IdentityFault(data),
                PostalCodeFault(data),
                data.JoinDate == stored?.JoinDate ? null : JoinDateFault(data),
                BirthDateRule.FaultOf(data, stored, Fields.Values, Today),
                ExitDateFault(data),
                DeathRule.FaultOf(data, Today),
            }.OfType<Error>());
        return errors.Count > 0 ? errors : data;

        string? Line(string? text, string field) => Limit(TypedText.Line(text), field, MaxTextLength);

        string? Limit(string? text, string field, int maxLength) =>
            text?.Length > maxLength ? Keep(FieldErrors.TooLong(field, maxLength), text) : text;

        string Keep(Result<string> parsed, string asTyped)
        {
            errors.AddRange(parsed.Errors);
            return parsed.Failed ? asTyped : parsed.Value;
        }
    }

    private static Error? NumberFault(MemberData data) => data.MemberNumber is null ? FieldErrors.Required("member_number") : null;

    private static Error? PostalCodeFault(MemberData data) => data switch
    {
        { PostalCode: null } => null,
        { Country: "DE" } when !GermanPostalCode().IsMatch(data.PostalCode) => Error.Invalid(
            "postal_code",
            "invalid_postal_code",
            Phrase.Of(
                "“{0}” is not a German postal code, which has five digits. For an address abroad, give the country.", data.PostalCode)),
        _ when !AnyPostalCode().IsMatch(data.PostalCode) => Error.Invalid(
            "postal_code",
            "invalid_postal_code",
            Phrase.Of("“{0}” is not a postal code: 2 to 10 letters, digits, spaces or hyphens.", data.PostalCode)),
        _ => null,
    };

    // An erasure ends the membership at once, also one that has not begun.
    private static Error? ExitDateFault(MemberData data) =>
        data.ExitDate < data.JoinDate && !data.IsErased
            ? Error.Invalid(
                "exit_date",
                "exit_before_join",
                Phrase.Of("The exit on {0:d} lies before the joining on {1:d}.", data.ExitDate, data.JoinDate))
            : Dates.Implausible(data.ExitDate, "exit_date");

    private Error? JoinDateFault(MemberData data)
    {
        if (data.JoinDate > Today && !AllowsFutureJoinDates)
        {
            return Error.Invalid("join_date", "join_in_future", Phrase.Of(
                "The join date {0:d} lies in the future. "
                + "An admin can allow join dates up to a year ahead in the settings (members.future_join_dates).",
                data.JoinDate));
        }

        if (data.JoinDate > Today.AddYears(1))
        {
            return Error.Invalid("join_date", "join_too_far_ahead", Phrase.Of(
                "The join date {0:d} is more than a year ahead. The settings allow days up to {1:d} (members.future_join_dates).",
                data.JoinDate,
                Today.AddYears(1)));
        }

        return Dates.Implausible(data.JoinDate, "join_date");
    }

    private Error? IdentityFault(MemberData data) => data switch
    {
        { Email: null, IsErased: false } when EmailPolicy == EmailPolicy.RequiredUnique => EmailPolicyErrors.Missing,
        { Email: null, FirstName: null, LastName: null } =>
            Error.Invalid("last_name", "nameless", Phrase.Of("A member needs a name or an e-mail address.")),
        _ => null,
    };

    [GeneratedRegex(@"^[0-9]{5}\z")]
    private static partial Regex GermanPostalCode();

    [GeneratedRegex(@"^[A-Za-z0-9 -]{2,10}\z")]
    private static partial Regex AnyPostalCode();
}
