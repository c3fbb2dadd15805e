using System.Text.RegularExpressions;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Import.Application;

/// <summary>The type of a new custom field: the narrowest that takes every value of its column without loss.</summary>
internal sealed partial class FieldGuess(MappedColumn column, DateOnly today)
{
    // Spellings of a gender that Mila does not know become further choices, up to this many.
    private const int OtherGenders = 10;

    private readonly List<FieldType> _possible = [FieldType.Integer, FieldType.Boolean, FieldType.Date, FieldType.Email];
    private readonly DateReader _dates = new(column.Source.DateOrder.NeedsAsking() ? DateOrder.Irrelevant : column.Source.DateOrder, today);
    private readonly FieldMeaning? _meaning = KnownHeaders.MeaningOf(column.Source.Header);
    private readonly HashSet<string> _otherGenders = new(StringComparer.OrdinalIgnoreCase);

    public MappedColumn Column => column;

    public void Observe(TableRow row)
    {
        if (row[column.Source] is { Text: { } text } cell && !ListWords.IsNoValue(text))
        {
            if (_meaning == FieldMeaning.Gender && GenderSpellings.Read(text) is null)
            {
                _otherGenders.Add(TypedText.Line(text)!);
            }

            _possible.RemoveAll(type => !Fits(cell, type));
        }
    }

    public FieldDefinition Define(IEnumerable<CustomField> others, Translator translator)
    {
        var meaning = others.Any(other => other.Meaning == _meaning) ? null : _meaning;
        if (meaning == FieldMeaning.Gender && _otherGenders.Count <= OtherGenders)
        {
            // "m/w/d" is no name for a field, and its meaning finds it again.
            var name = column.Name.Contains('/') ? translator["Gender"] : column.Name;
            string[] choices = [.. Enum.GetValues<StatedGender>().Select(gender => translator[gender.Label()]), .. _otherGenders];
            return new(name, FieldType.Choice) { Meaning = meaning, Choices = choices };
        }

        var type = _meaning switch
        {
            FieldMeaning.BirthDate => FieldType.Date,
            null when !column.IsEmpty && !NumberThatIsText().IsMatch(column.Source.Key) => _possible.FirstOrDefault(FieldType.String),
            _ => FieldType.String,
        };
        return new(column.Name, type) { Meaning = meaning };
    }

    private bool Fits(TableCell cell, FieldType type) => type switch
    {
        FieldType.Integer => PlainNumber().IsMatch(cell.Text!),
        FieldType.Boolean => !cell.AsYesOrNo().Failed,
        FieldType.Date => _dates.Read(cell).Errors.All(error => error.Code == "ambiguous_date"),
        _ => !EmailAddress.Parse(cell.Text).Failed,
    };

    // A leading zero or plus would be lost, and more digits are an account or a phone rather than a quantity.
    [GeneratedRegex(@"^(0|-?[1-9][0-9]{0,8})(\.0)?\z")]
    private static partial Regex PlainNumber();

    [GeneratedRegex("telefon|phone|mobil|handy|fax")]
    private static partial Regex NumberThatIsText();
}
