using Mila.Mail.Application.Queue;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Mail.Application.Delivery;

/// <summary>Sends at once, past the queue. Answers with the failure, or null if the server has accepted the mail.</summary>
internal sealed record SendTestMail(string? Address) : ICommand<DeliveryFailure?>
{
    /// <summary>Settings to try in place of the saved ones, by their keys. They are not stored.</summary>
    public IReadOnlyDictionary<string, string?> Typed { get; init; } = new Dictionary<string, string?>();

    public Permission Permission => MailPermissions.Manage;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class SendTestMailHandler(
    ISettings saved,
    MailSettings known,
    BaseUrl baseUrl,
    TimeProvider time,
    MailLayout layout,
    IMailQueue queue,
    Translator translator,
    DemoClub? demo = null) : IHandler<SendTestMail, DeliveryFailure?>
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(50);

    public async Task<Result<DeliveryFailure?>> Handle(SendTestMail request, CancellationToken cancellationToken)
    {
        var address = EmailAddress.Parse(request.Address, "address", allowLocalHost: true).Value;
        var test = new OutgoingMail(
            address.Value, Phrase.Of("Test mail from Mila"), Phrase.Of("If you can read this, Mila can send mail."));
        if (demo is not null)
        {
            await queue.EnqueueAsync(test, cancellationToken);
            return Result.Of<DeliveryFailure?>(null);
        }

        var settings = TypedSettings.Of(saved, known.Settings, request.Typed).Value;
        await using var smtp = new SmtpSession(settings, baseUrl, time) { Patience = Patience };
        return Result.Of(settings.Get(MailSettings.Host).Length > 0
            ? await smtp.SendAsync(new(Ids.Next(), test.To, null, layout.SubjectOf(test), layout.BodyOf(test), []))
            : new(MailFault.ConnectionFailed, translator["No mail server is set up."], FailureKind.Outage));
    }
}
