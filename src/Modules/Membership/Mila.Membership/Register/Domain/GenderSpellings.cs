namespace Mila.Membership.Register.Domain;

internal enum StatedGender
{
    Male,
    Female,
    Diverse,
    NotStated,
}

/// <summary>How lists write a gender, in German and English.</summary>
internal static class GenderSpellings
{
    /// <returns>Null for a spelling that could mean several, such as "x" or "1", and for an unknown one.</returns>
    public static StatedGender? Read(string spelling) => string.Concat(Folding.Strip(spelling).Where(char.IsLetterOrDigit)) switch
    {
        "m" or "mannlich" or "maennlich" or "mannl" or "maennl" or "mann" or "herr" or "junge" or "male" or "man" => StatedGender.Male,
        "w" or "f" or "weiblich" or "weibl" or "frau" or "madchen" or "maedchen" or "female" or "woman" => StatedGender.Female,
        "d" or "div" or "divers" or "diverse" or "nonbinary" or "nichtbinar" or "nichtbinaer" => StatedGender.Diverse,
        "ka" or "oa" or "keineangabe" or "ohneangabe" or "unbekannt" or "notstated" or "unknown" or "na" => StatedGender.NotStated,
        _ => null,
    };

    public static Phrase Label(this StatedGender gender) => gender switch
    {
        StatedGender.Male => Phrase.Of("male"),
        StatedGender.Female => Phrase.Of("female"),
        StatedGender.Diverse => Phrase.Of("diverse"),
        _ => Phrase.Of("not stated"),
    };
}
