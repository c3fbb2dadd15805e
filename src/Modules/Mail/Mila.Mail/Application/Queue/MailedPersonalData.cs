using Microsoft.EntityFrameworkCore;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Mail.Application.Queue;

internal sealed class MailedPersonalData(MailDbContext database, LooseMentions loose) : IPersonalData
{
    public int Order => 80;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation) =>
    [
        DataSection.Of("mails", Phrase.Of("Outgoing mail"), await ShownAsync(person, withStaffNotes, cancellation), each =>
        [
            new("queued_at", Phrase.Of("Time"), each.QueuedAt),
            // A mailing's test holds their data, and went to one of the staff.
            new("recipient", Phrase.Of("E-mail"), each.UserId is { } user && !person.UserIds.Contains(user) ? null : each.Recipient),
            new("subject", Phrase.Of("Subject"), each.Subject),
            new("text", Phrase.Of("Text"), each.Kind == MailKind.SignInLink ? null : each.Text),
        ]) with
        {
            Purpose = Phrase.Of("Writing to you"),
            Recipient = Phrase.Of("The club’s mail provider"),
        },
    ];

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        // A test that release 0.1.0 made of a mailing does not say whose data it holds.
        var gone = database.Mails.Where(each => Of(person).Any(own => own.Id == each.Id)
            || (each.MemberId == null && each.UserId == null && each.Reference == null && each.Subject.StartsWith("Test: ")));
        var attached = (await gone.Select(each => each.AttachmentIds).ToListAsync(cancellation)).SelectMany(ids => ids).ToList();
        await gone.ExecuteDeleteAsync(cancellation);
        await database.Attachments
            .Where(file => attached.Contains(file.Id) && !database.Mails.Any(each => each.AttachmentIds.Contains(file.Id)))
            .ExecuteDeleteAsync(cancellation);
        await BlankMentionsAsync(person, cancellation);
        var users = person.UserIds;
        await database.Mails.Where(each => users.Contains(each.ReplyToUserId!.Value))
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.ReplyTo, (string?)null), cancellation);
        await loose.SweepAsync(database, person, "mail.mails", ["recipient_name", "subject", "text", "html", "fault_detail"], cancellation);
    }

    // A test is for the member whose data it holds, and only an admin hands it out: its draft may never have been sent.
    private Task<List<QueuedMail>> ShownAsync(Person person, bool withStaffNotes, CancellationToken cancellation) => Of(person)
        .Where(each => each.MemberId == null || each.UserId == null || (withStaffNotes && each.MemberId == person.Id))
        .OrderBy(each => each.Id)
        .ToListAsync(cancellation);

    private async Task BlankMentionsAsync(Person person, CancellationToken cancellation)
    {
        var naming = database.Mails.AsNoTracking().Where(each => each.MentionedIds.Contains(person.Id));
        foreach (var mail in await naming.ToListAsync(cancellation))
        {
            var names = person.NamesIn(mail.MentionedIds, mail.MentionedAs).Where(name => name != person.LastName).ToList();
            var (text, html) = (Person.Blanked(mail.Text, names), Person.Blanked(mail.Html, names.Select(MailLayout.Encode)));
            string[] others = [.. mail.MentionedAs.Select((name, index) => mail.MentionedIds[index] == person.Id ? "" : name)];
            await database.Mails.Where(each => each.Id == mail.Id).ExecuteUpdateAsync(
                set => set.SetProperty(each => each.Text, text).SetProperty(each => each.Html, html)
                    .SetProperty(each => each.MentionedAs, others),
                cancellation);
        }
    }

    private IQueryable<QueuedMail> Of(Person person)
    {
        var users = person.UserIds;
        return database.Mails.AsNoTracking().Where(each => each.MemberId == person.Id || users.Contains(each.UserId!.Value));
    }
}
