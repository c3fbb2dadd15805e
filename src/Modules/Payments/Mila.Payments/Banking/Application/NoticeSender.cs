using Mila.Mail.Contracts;
using Mila.Payments.Banking.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Privacy;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Banking.Application;

/// <summary>Something that the club tells a payer about money, the same by mail and on paper.</summary>
internal sealed record Notice(Addressee To, Phrase Subject, IReadOnlyList<Phrase> Paragraphs, GiroCode? Code = null)
{
    /// <summary>Goes with the mail.</summary>
    public MailAttachment? Document { get; init; }

    public IReadOnlyList<Mention> Mentions { get; init; } = [];
}

internal sealed class NoticeSender(IMailQueue mail, LetterWriter letters, Translator translator, ISettings settings)
{
    public static Error NoLetters { get; } = Error.Conflict("no_letters", Phrase.Of("There is no letter to print."));

    public bool ReachesByMail(Addressee person) => mail.CanDeliver && person.Email is not null && person.CanBeWrittenTo;

    public Task MailAsync(IEnumerable<Notice> notices, Guid reference, CancellationToken cancellation) => mail.EnqueueAsync(
        [
            .. notices.Select(notice => new OutgoingMail(notice.To.Email!, notice.Subject, notice.Paragraphs)
            {
                ToName = notice.To.Name,
                MemberId = notice.To.Id,
                Mentions = notice.Mentions,
                Reference = reference,
                IsBulk = true,
                Attachments = [.. AttachmentsOf(notice)],
                Footnote = notice.Code is null ? null : Phrase.Of("The attached GiroCode fills in the transfer in your banking app."),
            }),
        ],
        cancellation);

    /// <summary>Names those of the payers who get a letter that the post cannot deliver.</summary>
    public static void WarnOfUnreachable(IEnumerable<Addressee> onPaper, Consequences consequences)
    {
        var names = onPaper.Where(person => !person.HasPostalAddress).Select(person => person.Name).ToList();
        consequences.Add(
            new("unreachable", (_, _) => Phrase.Of(
                "Neither a mail nor the post reaches these; hand their letters over: {0}.", string.Join(", ", names))),
            names.Count);
    }

    /// <param name="notices">Read one by one while the file is written.</param>
    public Result<Download> Print(string fileName, IEnumerable<Notice> notices) => !notices.Any()
        ? NoLetters
        : letters.Write(fileName, Languages.Current, notices.Select(LetterOf));

    public Letter LetterTo(Addressee person, Phrase subject, IReadOnlyList<LetterParagraph> paragraphs, GiroCode? code)
    {
        var address = new PostalAddress(person.Name, person.StreetLine(), person.PostalCode, person.City, person.Country);
        var lines = address.Lines(settings.Get(ClubSettings.Country), Languages.Current).ToList();
        if (person.CareOf is { } careOf)
        {
            lines.Insert(1, careOf);
        }

        return new(lines, translator[subject], paragraphs)
        {
            Details = person.IsContact ? [] : [translator["Member number {0}", person.MemberNumber]],
            Code = code is null ? null : new(code.Modules(), translator["Scan this GiroCode with your banking app."]),
        };
    }

    private static IEnumerable<MailAttachment> AttachmentsOf(Notice notice)
    {
        if (notice.Document is not null)
        {
            yield return notice.Document;
        }

        if (notice.Code is not null)
        {
            yield return new("GiroCode.png", "image/png", notice.Code.Png());
        }
    }

    private Letter LetterOf(Notice notice) =>
        LetterTo(notice.To, notice.Subject, [.. notice.Paragraphs.Select(text => new LetterParagraph(translator[text]))], notice.Code);
}
