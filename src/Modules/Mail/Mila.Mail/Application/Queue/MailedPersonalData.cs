using Microsoft.EntityFrameworkCore;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Mail.Application.Queue;

internal sealed class MailedPersonalData(MailDbContext database) : IPersonalData
{
    public int Order => 80;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation) =>
    [
        DataSection.Of("mails", Phrase.Of("Outgoing mail"), await Of(person).OrderBy(each => each.Id).ToListAsync(cancellation), each =>
        [
            new("queued_at", Phrase.Of("Time"), each.QueuedAt),
            new("recipient", Phrase.Of("E-mail"), each.Recipient),
            new("subject", Phrase.Of("Subject"), each.Subject),

            // Mail that names no member may be for somebody who shares the address.
            new("text", Phrase.Of("Text"), each.Kind == MailKind.SignInLink || each.MemberId is null ? null : each.Text),
        ]),
    ];

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        var attached = (await Of(person).Select(each => each.AttachmentIds).ToListAsync(cancellation)).SelectMany(ids => ids).ToList();
        await Of(person).ExecuteDeleteAsync(cancellation);
        await database.Attachments
            .Where(file => attached.Contains(file.Id) && !database.Mails.Any(each => each.AttachmentIds.Contains(file.Id)))
            .ExecuteDeleteAsync(cancellation);
        await database.RedactAsync(person, "mail.mails", ["recipient_name", "subject", "text", "html", "fault_detail"], cancellation);
    }

    private IQueryable<QueuedMail> Of(Person person)
    {
        var address = LikePattern.Escape(person.Email ?? "");
        return database.Mails.AsNoTracking()
            .Where(each =>
                each.MemberId == person.Id || (each.MemberId == null && EF.Functions.ILike(each.Recipient, address, @"\")));
    }
}
