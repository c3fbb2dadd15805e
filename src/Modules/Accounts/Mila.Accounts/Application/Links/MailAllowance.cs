using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;

namespace Mila.Accounts.Application.Links;

/// <summary>Keeps anyone from filling a mailbox through Mila.</summary>
internal sealed class MailAllowance(Throttle throttle, Client client, AccountMails mails)
{
    /// <summary>A client past its limit is refused. An address past its limit gives false, which the answer must not show.</summary>
    public async Task<bool> TryUseAsync(string addressKey, CancellationToken cancellation)
    {
        mails.DemandMailServer();
        return await throttle.TryUseAsync(Limit.MailsPerClient, client.Network, cancellation)
            ? await throttle.TryUseAsync(Limit.MailsPerAddress, addressKey, cancellation)
            : throw new RuleViolationException(Limit.Reached);
    }
}
