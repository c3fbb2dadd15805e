using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Mailings.Application;

/// <summary>The same text on paper, for the members without an e-mail address.</summary>
internal sealed record GetMailingLetters(Guid Id) : IQuery<Download>, IAboutMailing
{
    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => Id;
}

internal sealed class GetMailingLettersHandler(
    MailingLoader loader, MailingAudience audience, MemberReader reader, LetterWriter writer, ISettings settings, Translator translator)
    : IHandler<GetMailingLetters, Download>
{
    public async Task<Result<Download>> Handle(GetMailingLetters request, CancellationToken cancellationToken)
    {
        var mailing = await loader.ReadAsync(request.Id, cancellationToken);
        var template = (await loader.TemplateAsync(mailing, cancellationToken)).Value;
        var homes = await reader.LoadEachAsync(await audience.LettersAsync(mailing, cancellationToken), cancellationToken);
        var clubsCountry = settings.Get(ClubSettings.Country);
        return homes.Count == 0
            ? Error.NotFound(Phrase.Of("Nobody needs this mailing as a letter."))
            : writer.Write(
                $"{translator["Letters"]}.pdf", mailing.Culture, homes.Select(home => LetterTo(home.ConvertAll(member => member.Data))));

        Letter LetterTo(List<MemberData> readers)
        {
            var text = template.ForLetter(readers);
            var first = readers[0];
            var address = new PostalAddress("", first.StreetLine(), first.PostalCode, first.City, first.Country ?? clubsCountry);
            var names = template.Wording.NamesByFamily(readers).DefaultIfEmpty(first.DisplayName);
            var label = readers.Count == 1 ? Phrase.Of("Member number") : Phrase.Of("Member numbers");
            return new([.. names, .. address.Lines(clubsCountry, mailing.Culture)], text.Subject, text.Paragraphs)
            {
                Details = [$"{translator.In(mailing.Culture, label)} {string.Join(", ", readers.Select(member => member.MemberNumber))}"],
            };
        }
    }
}
