using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Mailings.Application;

/// <summary>What a mailing's use cases share: the mailing, its text, its files and whom it reaches.</summary>
internal sealed class MailingLoader(
    MembershipDbContext database, MemberAccess access, Definitions definitions, ISettings settings, Translator translator, ClubClock clock)
{
    public static OutgoingMail MailOf(Mailing mailing, string address, PersonalText text, IReadOnlyList<MailAttachment> attachments) =>
        new(address, Phrase.Verbatim(text.Subject)) { Language = mailing.Culture, Body = text.Body, Attachments = attachments };

    public async Task<Mailing> ReadAsync(Guid id, CancellationToken cancellation) =>
        await database.Set<Mailing>().AsNoTracking().SingleOrDefaultAsync(mailing => mailing.Id == id, cancellation)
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

    public async Task<Result<MailingTemplate>> TemplateAsync(Mailing mailing, CancellationToken cancellation) => MailingTemplate.Parse(
        mailing.Subject, mailing.Text, await PlaceholdersAsync(cancellation), value => translator.In(mailing.Culture, Values.Show(value)));

    public IQueryable<MailingFile> FilesOf(Guid mailingId) =>
        database.Set<MailingFile>().Where(file => file.MailingId == mailingId).OrderBy(file => file.Id);

    public Task<List<MailAttachment>> AttachmentsAsync(Mailing mailing, CancellationToken cancellation) => FilesOf(mailing.Id)
        .Select(file => new MailAttachment(file.Name, file.ContentType, file.Content) { Id = file.Id }).ToListAsync(cancellation);

    /// <summary>In the order in which the members were entered, so that a family's mail greets whoever came first.</summary>
    public async Task<Recipients> RecipientsAsync(Mailing mailing, CancellationToken cancellation)
    {
        var unsubscribed = database.Set<Unsubscription>();
        var candidates = await AddresseesOf(mailing)
            .OrderBy(member => member.Id)
            .Select(member => new PossibleRecipient(
                member.Id,
                member.EmailKey,
                member.Street != null && (member.PostalCode != null || member.City != null),
                unsubscribed.Any(each => each.MemberId == member.Id)))
            .ToListAsync(cancellation);
        return Recipients.Of(candidates, mailing.IsOfficial);
    }

    private IQueryable<Member> AddresseesOf(Mailing mailing)
    {
        var members = access.InScopeOf(MailingPermissions.Manage).Members.Where(member => !member.IsErased);
        if (mailing.SelectedIds is { } selected)
        {
            return members.Where(member => selected.Contains(member.Id));
        }

        var active = members.Matching(new ActiveMembers(clock.Today));
        return mailing.GroupId is { } groupId ? active.Matching(new MembersOfGroup(groupId, clock.Today)) : active;
    }
}
