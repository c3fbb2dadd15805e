using System.Text.RegularExpressions;

namespace Mila.Membership.Register.Domain;

/// <summary>A form's two inputs for street and house number. An import or the API may have stored both as the street.</summary>
internal sealed partial record StreetInputs(string? Street, string? HouseNumber)
{
    /// <summary>Such as “Hauptstraße 24” with the number 99.</summary>
    public bool HasTwoNumbers => TypedText.Line(HouseNumber) is not null && Split(Street) is not null;

    /// <summary>What a form shows of stored values: the number in its own input, where it is replaced and not added to.</summary>
    public StreetInputs ToShow() => HouseNumber is null ? Split(Street) ?? this : this;

    /// <summary>What to store of typed values. Inputs that nobody has touched change nothing.</summary>
    public Result<StreetInputs> ToStore(StreetInputs? stored)
    {
        var typed = new StreetInputs(TypedText.Line(Street), TypedText.Line(HouseNumber));
        if (stored is not null && typed == stored.ToShow())
        {
            return stored;
        }

        if (!typed.HasTwoNumbers)
        {
            return typed;
        }

        return Error.Invalid("street", "two_house_numbers", Phrase.Of(
            "“{0}” already ends in a house number. Take it out of the street. "
            + "If it is part of the street’s name, write the whole address line here and leave the number empty.",
            typed.Street));
    }

    private static StreetInputs? Split(string? street)
    {
        var line = TypedText.Line(street);
        if (line is null || line.Length > MemberRules.MaxTextLength || NumberAtEnd().Match(line) is not { Success: true } found)
        {
            return null;
        }

        var name = found.Groups["name"].Value;
        return NumberedStreet().IsMatch(name) ? null : new(name, found.Groups["number"].Value);
    }

    // 24, 24a, 24 a, 24-26, 24/1
    [GeneratedRegex(
        @"^(?<name>.*?\p{L}.*?)(?:,? |(?<=\p{L}\.)|(?<=\p{Ll}{3}))"
        + @"(?<number>[0-9]{1,4}(?: ?[a-zA-Z])?(?: ?[-–/] ?[0-9]{1,4}[a-zA-Z]?)?)\z")]
    private static partial Regex NumberAtEnd();

    // The number is part of the name: Berlin's Straße 17, Mannheim's C 4, An der B 96. A post-office box has no house.
    [GeneratedRegex(@"^(?:(?i:straße|strasse|str\.|weg|platz|postfach)|(?:.* )?\p{Lu})\z")]
    private static partial Regex NumberedStreet();
}
