using MediatR;
using Mila.Mail.Application.Queue;
using Mila.Mail.Domain;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Mail.Pages;

internal sealed class MailAttentionSource(ISender sender) : IAttentionSource
{
    public Permission Permission => MailPermissions.Manage;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var (waiting, _, failed) = (await sender.Send(new CountMailTroubles(), cancellation)).Value;
        var held = Phrase.Count(waiting, "{0} mail is held up", "{0} mails are held up");
        var pause = waiting == 0 ? null : (await sender.Send(new GetMailPause(), cancellation)).Value;
        return
        [
            pause is null
                ? new(waiting, held, "/mail?status=waiting")
                : new(waiting, Phrase.Join(": ", [held, pause.Fault.Label()]), "/mail?status=waiting", Tone.Danger),
            new(failed, Phrase.Count(failed, "{0} mail was not delivered", "{0} mails were not delivered"), "/mail?status=failed"),
        ];
    }
}
