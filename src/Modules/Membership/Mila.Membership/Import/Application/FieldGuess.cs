using System.Text.RegularExpressions;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application;

/// <summary>The type of a new custom field: the narrowest that takes every value of its column without loss.</summary>
internal sealed partial class FieldGuess(MappedColumn column, DateOnly today)
{
    private readonly List<FieldType> _possible = [FieldType.Integer, FieldType.Boolean, FieldType.Date, FieldType.Email];
    private readonly DateReader _dates = new(column.Source.DateOrder.NeedsAsking() ? DateOrder.Irrelevant : column.Source.DateOrder, today);

    public MappedColumn Column => column;

    public void Observe(TableRow row)
    {
        if (row[column.Source] is { IsEmpty: false } cell)
        {
            _possible.RemoveAll(type => !Fits(cell, type));
        }
    }

    public FieldDefinition Define(IEnumerable<CustomField> others)
    {
        var meaning = KnownHeaders.MeaningOf(column.Source.Header);
        var type = meaning switch
        {
            FieldMeaning.BirthDate => FieldType.Date,
            null when !column.IsEmpty && !NumberThatIsText().IsMatch(column.Source.Key) => _possible.FirstOrDefault(FieldType.String),
            _ => FieldType.String,
        };
        return new(column.Name, type) { Meaning = others.Any(other => other.Meaning == meaning) ? null : meaning };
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
