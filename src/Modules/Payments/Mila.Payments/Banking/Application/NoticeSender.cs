using Mila.Mail.Contracts;
using Mila.Payments.Banking.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Banking.Application;

/// <summary>Something that the club tells a member about money, the same by mail and on paper.</summary>
internal sealed record Notice(MemberRecord To, Phrase Subject, IReadOnlyList<Phrase> Paragraphs, GiroCode? Code = null);

internal sealed class NoticeSender(IMailQueue mail, LetterWriter letters, Translator translator, ISettings settings)
{
    public bool ReachesByMail(MemberRecord member) => mail.CanDeliver && member.Data.Email is not null;

    public Task MailAsync(IEnumerable<Notice> notices, Guid reference, CancellationToken cancellation) => mail.EnqueueAsync(
        [
            .. notices.Select(notice => new OutgoingMail(notice.To.Data.Email!, notice.Subject, notice.Paragraphs)
            {
                ToName = notice.To.Data.DisplayName,
                MemberId = notice.To.Id,
                Reference = reference,
                IsBulk = true,
                Attachments = notice.Code is null ? [] : [new("GiroCode.png", "image/png", notice.Code.Png())],
                Footnote = notice.Code is null ? null : Phrase.Of("The attached GiroCode fills in the transfer in your banking app."),
            }),
        ],
        cancellation);

    public Result<Download> Print(string fileName, IReadOnlyList<Notice> notices) => notices.Count == 0
        ? Error.Conflict("no_letters", Phrase.Of("There is no letter to print."))
        : letters.Write(fileName, Languages.Current, notices.Select(LetterOf));

    private Letter LetterOf(Notice notice)
    {
        var member = notice.To.Data;
        var address = new PostalAddress(member.DisplayName, member.StreetLine(), member.PostalCode, member.City, member.Country!);
        return new(
            address.Lines(settings.Get(ClubSettings.Country), Languages.Current),
            translator[notice.Subject],
            [.. notice.Paragraphs.Select(text => new LetterParagraph(translator[text]))])
        {
            Details = [translator["Member number {0}", member.MemberNumber]],
            Code = notice.Code is null ? null : new(notice.Code.Modules(), translator["Scan this GiroCode with your banking app."]),
        };
    }
}
