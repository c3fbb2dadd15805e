using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Mila.Mail.Contracts;
using Mila.Membership.Mailings.Domain;
using Mila.SharedKernel.Files.Pdf;

namespace Mila.Membership.Mailings.Application;

/// <summary>A mailing as it stands in one mail or letter.</summary>
internal sealed record PersonalText(string Subject, string Html, IReadOnlyList<LetterParagraph> Paragraphs)
{
    public MailBody Body => new(string.Join("\n\n", Paragraphs.Select(paragraph => paragraph.Text)), Html);
}

/// <summary>
/// A checked mailing. Its Markdown is rendered once, with a marker for each placeholder, and members' values replace the markers
/// afterwards: so a name is never read as Markdown, HTML or another placeholder.
/// </summary>
internal sealed partial class MailingTemplate
{
    // Letters and digits only, which Markdown leaves alone in text and in links. Then the index, and "t" for text or "u" in a URL.
    private const string Marker = "MilaPlaceholder7c1e";

    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().DisableHtml().UseSoftlineBreakAsHardlineBreak().UseAutoLinks().Build();

    // As the mail queue encodes, so that an erasure finds a name in the HTML.
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly List<Placeholder> _placeholders;
    private readonly List<Error> _errors = [];
    private readonly PersonalText _marked;

    private MailingTemplate(string subject, string text, List<Placeholder> placeholders, Wording wording)
    {
        (_placeholders, Wording) = (placeholders, wording);
        var markedSubject = Mark(subject, "subject");
        var document = Markdown.Parse(Mark(text, "text"), Pipeline);
        foreach (var link in document.Descendants<LinkInline>())
        {
            // A picture from elsewhere would tell its server who has read the mail.
            (link.IsImage, link.Url) = (false, CheckLink(link.Url ?? ""));
        }

        foreach (var link in document.Descendants<AutolinkInline>().Where(link => !link.IsEmail))
        {
            link.Url = CheckLink(link.Url);
        }

        _marked = new(markedSubject, document.ToHtml(Pipeline), [.. PlainText.ParagraphsOf(document)]);
    }

    public Wording Wording { get; }

    public bool HasSalutation { get; private set; }

    public static Result<MailingTemplate> Parse(string subject, string text, List<Placeholder> placeholders, Wording wording)
    {
        try
        {
            var template = new MailingTemplate(subject, text, placeholders, wording);
            return template._errors.Count > 0 ? template._errors : template;
        }
        catch (ArgumentException)
        {
            // Markdig's answer to quotes or lists nested past its limit.
            return Error.Invalid("text", "too_nested", Phrase.Of("This text has too many levels of lists or quotes."));
        }
    }

    /// <summary>A mail is stored and erased with its first reader. So it holds their values alone, and only greets the others.</summary>
    public PersonalText ForMail(IReadOnlyList<MemberData> readers) => For([readers[0]], readers);

    public PersonalText ForLetter(IReadOnlyList<MemberData> readers) => For(readers, readers);

    // Also matches braces that are never closed, so that they are reported.
    [GeneratedRegex(@"\{\{(?<key>[^{}\n]{0,150})(?<closed>\}\})?")]
    private static partial Regex Written();

    [GeneratedRegex(Marker + "(?<index>[0-9]{1,4})(?<place>[tu])")]
    private static partial Regex Marked();

    [GeneratedRegex("^(https?://|mailto:|tel:)", RegexOptions.IgnoreCase, "en")]
    private static partial Regex AllowedLink();

    private string Mark(string text, string input) => Written().Replace(text, match =>
    {
        var index = _placeholders.FindIndex(placeholder => placeholder.Key == match.Groups["key"].Value.Trim());
        if (index >= 0 && match.Groups["closed"].Success)
        {
            HasSalutation |= _placeholders[index].IsSalutation;
            return $"{Marker}{index}t";
        }

        _errors.Add(Error.Invalid(input, "unknown_placeholder", Phrase.Of("“{0}” is not a placeholder that Mila knows.", match.Value)));
        return "";
    });

    private string CheckLink(string url)
    {
        if (!AllowedLink().IsMatch(url))
        {
            _errors.Add(
                Error.Invalid(
                    "text", "invalid_link", Phrase.Of("The link “{0}” must begin with https:// or mailto:.", Marked().Replace(url, "…"))));
        }

        return Marked().Replace(url, Marker + "${index}u");
    }

    private PersonalText For(IReadOnlyList<MemberData> described, IReadOnlyList<MemberData> greeted) => new(
        TypedText.Line(Fill(_marked.Subject, described, described, value => value)) ?? "",
        Fill(_marked.Html, described, greeted, Encoder.Encode),
        [.. _marked.Paragraphs.Select(paragraph => paragraph with { Text = Fill(paragraph.Text, described, greeted, value => value) })]);

    private string Fill(
        string marked, IReadOnlyList<MemberData> described, IReadOnlyList<MemberData> greeted, Func<string, string> encode) =>
        Marked().Replace(marked, match =>
        {
            var placeholder = _placeholders.ElementAtOrDefault(int.Parse(match.Groups["index"].Value, CultureInfo.InvariantCulture));
            if (placeholder is null)
            {
                return "";
            }

            // A link can hold one member's value only.
            return match.Groups["place"].Value == "u"
                ? Uri.EscapeDataString(placeholder.Write(Wording, [described[0]]))
                : encode(placeholder.Write(Wording, placeholder.IsSalutation ? greeted : described));
        });
}
