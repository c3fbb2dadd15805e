namespace Mila.Mail.Contracts;

/// <summary>Takes mail inside the running command's transaction, whoever the actor is. It is delivered in the background.</summary>
public interface IMailQueue
{
    /// <summary>Whether a mail server is set up. Without one, mail waits in the queue.</summary>
    bool CanDeliver { get; }

    Task EnqueueAsync(IReadOnlyCollection<OutgoingMail> mails, CancellationToken cancellation);

    Task EnqueueAsync(OutgoingMail mail, CancellationToken cancellation) => EnqueueAsync([mail], cancellation);
}
