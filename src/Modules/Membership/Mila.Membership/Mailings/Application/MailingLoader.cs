using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Mailings.Application;

/// <summary>What a mailing's use cases share: the mailing, its text and its files.</summary>
internal sealed class MailingLoader(
    MembershipDbContext database, Definitions definitions, ISettings settings, Translator translator, ActorContext actors, ISender sender)
{
    /// <summary>The acting user if they write as a head of groups; null for the office.</summary>
    public Guid? ActingHead => actors.Current.ScopeOf(MailingPermissions.Manage) == Scope.Groups ? actors.Current.UserId : null;

    public IQueryable<Mailing> InScope
    {
        get
        {
            if (actors.Current.ScopeOf(MailingPermissions.Manage) == Scope.All)
            {
                return database.Set<Mailing>();
            }

            var head = ActingHead;
            return database.Set<Mailing>().Where(mailing => mailing.HeadId != null && mailing.HeadId == head);
        }
    }

    /// <param name="readers">Those who share the address. The mail is about the first.</param>
    public static OutgoingMail MailOf(Mailing mailing, MailingTemplate template, string address, IReadOnlyList<MemberRecord> readers)
    {
        var text = template.ForMail([.. readers.Select(reader => reader.Data).DefaultIfEmpty(new())]);
        var alsoGreeted = template.HasSalutation ? readers.Skip(1) : [];
        return new(address, Phrase.Verbatim(text.Subject))
        {
            Language = mailing.Culture,
            Body = text.Body,
            MemberId = readers.Count == 0 ? null : readers[0].Id,
            Mentions =
            [
                .. from reader in alsoGreeted
                   from words in template.Wording.WordsFor(reader.Data)
                   select new Mention(reader.Id, words),
            ],
        };
    }

    public async Task<Mailing> ReadAsync(Guid id, CancellationToken cancellation) =>
        await InScope.AsNoTracking().SingleOrDefaultAsync(mailing => mailing.Id == id, cancellation)
        ?? throw new RuleViolationException(Mailing.NotFound);

    /// <summary>Two people who send at the same moment send once.</summary>
    public async Task<Mailing> LockDraftAsync(Guid id, CancellationToken cancellation)
    {
        var mailing = await database.Set<Mailing>().FromSql($"SELECT * FROM membership.mailings WHERE id = {id} FOR UPDATE")
            .SingleOrDefaultAsync(cancellation) ?? throw new RuleViolationException(Mailing.NotFound);
        mailing.CheckDraft().ThrowIfFailed();
        return mailing;
    }

    public async Task<List<Placeholder>> PlaceholdersAsync(CancellationToken cancellation) =>
        Placeholder.All(await definitions.FieldsAsync(cancellation), settings.Get(ClubSettings.Name));

    public async Task<Result<MailingTemplate>> TemplateAsync(Mailing mailing, CancellationToken cancellation)
    {
        var gender = (await definitions.FieldsAsync(cancellation)).FirstOrDefault(field => field.Meaning == FieldMeaning.Gender);
        var wording = new Wording(mailing.Culture, gender?.Id, value => translator.In(mailing.Culture, Values.Show(value)));
        return MailingTemplate.Parse(mailing.Subject, mailing.Text, await PlaceholdersAsync(cancellation), wording);
    }

    /// <summary>That of the head who wrote it. Null for the office's mailings, and if that user is gone.</summary>
    public async Task<ReplyAddress?> ReplyAddressAsync(Mailing mailing, CancellationToken cancellation)
    {
        if (mailing.HeadId is not { } head)
        {
            return null;
        }

        // The office may not list users, but may know who wrote a mailing.
        using var asSystem = actors.ActAsSystem();
        var users = (await sender.Send(new GetUsers([head]), cancellation)).Value;
        return users.Select(user => new ReplyAddress(user.Id, user.Email)).SingleOrDefault();
    }

    public IQueryable<MailingFile> FilesOf(Guid mailingId) =>
        database.Set<MailingFile>().Where(file => file.MailingId == mailingId).OrderBy(file => file.Id);

    public Task<List<MailAttachment>> AttachmentsAsync(Mailing mailing, CancellationToken cancellation) => FilesOf(mailing.Id)
        .Select(file => new MailAttachment(file.Name, file.ContentType, file.Content) { Id = file.Id }).ToListAsync(cancellation);
}
