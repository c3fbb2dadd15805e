using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Mailings.Application;

/// <summary>The same text on paper, for the members without an e-mail address.</summary>
internal sealed record GetMailingLetters(Guid Id) : IQuery<Download>
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed class GetMailingLettersHandler(
    MailingLoader loader, MemberReader reader, LetterWriter writer, ISettings settings, Translator translator)
    : IHandler<GetMailingLetters, Download>
{
    public async Task<Result<Download>> Handle(GetMailingLetters request, CancellationToken cancellationToken)
    {
        var mailing = await loader.ReadAsync(request.Id, cancellationToken);
        var template = (await loader.TemplateAsync(mailing, cancellationToken)).Value;
        var ids = mailing.SentAt is null ? (await loader.RecipientsAsync(mailing, cancellationToken)).ByLetter : mailing.LetterIds;
        var members = (await reader.LoadAsync(ids, cancellationToken)).Where(member => !member.Data.IsErased).ToList();
        var home = settings.Get(ClubSettings.Country);
        return members.Count == 0
            ? Error.NotFound(Phrase.Of("Nobody needs this mailing as a letter."))
            : writer.Write($"{translator["Letters"]}.pdf", mailing.Culture, members.Select(member => LetterTo(member.Data)));

        Letter LetterTo(MemberData member)
        {
            var text = template.For(member);
            var address = new PostalAddress(
                member.DisplayName, member.StreetLine(), member.PostalCode, member.City, member.Country ?? home);
            return new(address.Lines(home, mailing.Culture), text.Subject, text.Paragraphs)
            {
                Details = [$"{translator.In(mailing.Culture, Phrase.Of("Member number"))} {member.MemberNumber}"],
            };
        }
    }
}
