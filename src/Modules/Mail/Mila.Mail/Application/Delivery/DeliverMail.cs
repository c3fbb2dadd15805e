using MediatR;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Mail.Application.Delivery;

/// <summary>One round: sends what is due over one connection, each mail in a transaction of its own.</summary>
internal sealed record DeliverMail : IProcess<Unit>, IIgnoresClockJumps
{
    public Permission Permission => MailPermissions.Manage;
}

internal sealed class DeliverMailHandler(ISender sender, IMailQueue queue, TimeProvider time) : IHandler<DeliverMail, Unit>
{
    // A server that stops waits for the round, and the next round reads the settings anew.
    private static readonly TimeSpan LongestRound = TimeSpan.FromSeconds(10);

    public async Task<Result<Unit>> Handle(DeliverMail request, CancellationToken cancellationToken)
    {
        var start = time.GetTimestamp();
        var goesOn = queue.CanDeliver;
        while (goesOn && !cancellationToken.IsCancellationRequested && time.GetElapsedTime(start) < LongestRound)
        {
            // Once the server has a mail, that must be recorded.
            goesOn = (await sender.Send(new DeliverNextMail(), CancellationToken.None)).Value;
        }

        return Result.Done;
    }
}
