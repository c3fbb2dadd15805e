namespace Mila.Membership.Register.Domain;

internal static class FieldWords
{
    public static Phrase Label(this FieldType type) => type switch
    {
        FieldType.Integer => Phrase.Of("Whole number"),
        FieldType.Boolean => Phrase.Of("Yes or no"),
        FieldType.Date => Phrase.Of("Date"),
        FieldType.Email => Phrase.Of("E-mail address"),
        FieldType.Choice => Phrase.Of("Choice from a list"),
        _ => Phrase.Of("Text"),
    };

    public static Phrase Label(this FieldMeaning meaning) => meaning switch
    {
        FieldMeaning.BirthDate => Phrase.Of("Birth date"),
        FieldMeaning.Gender => Phrase.Of("Gender"),
        _ => Phrase.Of("Phone"),
    };
}
