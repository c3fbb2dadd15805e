using Mila.Membership.Leaving.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>The letter that confirms a notice, with what is owed today.</summary>
internal sealed record PrintConfirmation(Guid MemberId, Guid NoticeId) : IQuery<Download>, IAboutMember
{
    public Permission Permission => LeavingPermissions.Read;
}

internal sealed class PrintConfirmationHandler(Departures departures, NoticeTexts texts, LetterWriter writer, Translator translator)
    : IHandler<PrintConfirmation, Download>
{
    public async Task<Result<Download>> Handle(PrintConfirmation request, CancellationToken cancellationToken)
    {
        var notice = await departures.FindAsync(request.Permission, request.MemberId, request.NoticeId, cancellationToken);
        var departure = await departures.LoadAsync(request.Permission, request.MemberId, notice.GroupId, cancellationToken);
        if (departure.Member.DiedOn is not null)
        {
            return Error.Conflict("has_died", Phrase.Of("This member has died, so Mila writes no letter."));
        }

        if (!notice.Ends(departure.LastDay))
        {
            return Error.Conflict("not_confirmed", Phrase.Of("This notice is not confirmed, or no longer holds."));
        }

        var letter = texts.LetterOf(notice, departure, await departures.CostsAsync(departure, notice.LastDay, cancellationToken));
        return writer.Write($"{translator["Notice"]}.pdf", NoticeTexts.LanguageOf(notice), [letter]);
    }
}
