namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>The four parts that a charity reports apart. The numbers are those of tax advisers, the API and DATEV.</summary>
internal enum Sphere
{
    Ideal = 1,
    Assets = 2,
    Purpose = 3,
    Business = 4,
}

internal static class Spheres
{
    public static Phrase Label(this Sphere sphere) => sphere switch
    {
        Sphere.Ideal => Phrase.Of("Non-profit sphere"),
        Sphere.Assets => Phrase.Of("Asset management"),
        Sphere.Purpose => Phrase.Of("Purpose-related business"),
        _ => Phrase.Of("Commercial business"),
    };

    public static Error? FaultOf(Sphere? sphere, string field) => sphere is { } given && !Enum.IsDefined(given)
        ? FieldErrors.NotOneOf(field, $"{(int)given}", ["1", "2", "3", "4"])
        : null;
}
