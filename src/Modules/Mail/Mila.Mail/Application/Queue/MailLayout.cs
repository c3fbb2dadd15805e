using System.Text.Encodings.Web;
using System.Text.Unicode;
using Mila.Mail.Contracts;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;

namespace Mila.Mail.Application.Queue;

/// <summary>Puts a mail into its reader's language, as text and as HTML. Mail programs know only inline styles.</summary>
internal sealed class MailLayout(Translator translator, ISettings settings, BaseUrl baseUrl)
{
    private const string PageStyle = "max-width:40em;margin:0 auto;padding:16px;font:16px/1.5 system-ui,Arial,sans-serif";
    private const string ButtonStyle =
        "display:inline-block;padding:10px 20px;border-radius:6px;background:#0660b3;color:#fff;text-decoration:none";
    private const string SmallStyle = "font-size:14px;color:#595f69;overflow-wrap:anywhere";

    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    public string SubjectOf(OutgoingMail mail) => TypedText.Line(translator.In(mail.Language, mail.Subject)) ?? "";

    public static string Encode(string text) => string.Join("<br>", text.Split('\n').Select(Encoder.Encode));

    public string? UnsubscribeUrlOf(OutgoingMail mail) => mail.UnsubscribeLink is { } link ? baseUrl.Link(link) : null;

    public MailBody BodyOf(OutgoingMail mail)
    {
        List<MailBody> parts = [.. mail.Paragraphs.Select(Translate).Select(text => new MailBody(text, $"<p>{Encode(text)}</p>"))];
        if (mail.Body is { } body)
        {
            parts.Add(body);
        }

        if (mail.Button is { } button)
        {
            var (label, link) = (Translate(button.Label), baseUrl.Link(button.Link));
            var anchor = $"""<a href="{Encode(link)}" style="{ButtonStyle}">{Encode(label)}</a>""";
            parts.Add(new($"{label}:\n{link}", $"""<p>{anchor}</p><p style="{SmallStyle}">{Encode(link)}</p>"""));
        }

        if (mail.Footnote is { } footnote)
        {
            parts.Add(new(Translate(footnote), $"""<p style="{SmallStyle}">{Encode(Translate(footnote))}</p>"""));
        }

        var club = ClubSettings.SenderName(settings);
        parts.Add(new($"-- \n{club}", $"""<p style="{SmallStyle};border-top:1px solid #ccc;padding-top:12px">{Encode(club)}</p>"""));
        if (UnsubscribeUrlOf(mail) is { } url)
        {
            var words = Translate(Phrase.Of("Unsubscribe from the club’s news"));
            parts.Add(new($"{words}:\n{url}", $"""<p style="{SmallStyle}"><a href="{Encode(url)}">{Encode(words)}</a></p>"""));
        }

        return new(string.Join("\n\n", parts.Select(part => part.Text)), $"""
            <!DOCTYPE html>
            <html lang="{mail.Language.Name}">
            <head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>{Encode(SubjectOf(mail))}</title></head>
            <body><div style="{PageStyle}">
            {string.Join('\n', parts.Select(part => part.Html))}
            </div></body>
            </html>
            """);

        string Translate(Phrase phrase) => TypedText.Lines(translator.In(mail.Language, phrase)) ?? "";
    }
}
