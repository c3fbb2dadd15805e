using System.Globalization;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Files.Pdf;

/// <summary>A letter from the club, already in its reader's language.</summary>
/// <param name="Address">The recipient, line by line; see <see cref="PostalAddress.Lines"/>.</param>
public sealed record Letter(IReadOnlyList<string> Address, string Subject, IReadOnlyList<LetterParagraph> Paragraphs)
{
    /// <summary>Stands above the date, beside the window: a member number, a reference.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    public LetterCode? Code { get; init; }

    internal IEnumerable<string> Texts =>
    [
        .. Address, Subject, .. Details, Code?.Caption ?? "",
        .. Paragraphs.Select(paragraph => $"{paragraph.Text} {paragraph.Amount} {string.Concat(paragraph.Rows)}"),
    ];
}

/// <param name="Text">May hold line breaks.</param>
/// <param name="Amount">Stands flush right, which makes the paragraph a row of a statement.</param>
public sealed record LetterParagraph(string Text, bool IsBold = false, string? Amount = null)
{
    /// <summary>Stand below the text, in two columns, and begin on its page.</summary>
    public IReadOnlyList<(string Label, string Value)> Rows { get; init; } = [];
}

/// <summary>A QR code below the text.</summary>
/// <param name="Modules">Row by row, true for dark. The letter leaves the quiet zone around them.</param>
public sealed record LetterCode(bool[][] Modules, string Caption);

public sealed record PostalAddress(string Name, string? Street, string? PostalCode, string? City, string Country)
{
    public static PostalAddress OfClub(ISettings settings) => new(
        settings.Get(ClubSettings.Name),
        settings.Get(ClubSettings.Street),
        settings.Get(ClubSettings.PostalCode),
        settings.Get(ClubSettings.City),
        settings.Get(ClubSettings.Country));

    /// <summary>As the post reads it: the country only on a letter that goes abroad, in capitals.</summary>
    public IReadOnlyList<string> Lines(string fromCountry, CultureInfo language) =>
        [
            .. new[]
            {
                Name,
                Street,
                $"{PostalCode} {City}",
                Country == fromCountry ? null : Countries.NameOf(Country, language).ToUpper(language),
            }
            .Select(TypedText.Line).OfType<string>(),
    ];
}
