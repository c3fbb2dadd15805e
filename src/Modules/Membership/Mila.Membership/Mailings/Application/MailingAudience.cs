using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Mailings.Application;

/// <summary>Whom a mailing reaches or has reached, always within the actor's scope as it is now.</summary>
internal sealed class MailingAudience(MembershipDbContext database, MemberAccess access, ClubClock clock)
{
    private MemberSet InScope => access.InScopeOf(MailingPermissions.Manage);

    /// <summary>The groups that it may be addressed to, in the club's order.</summary>
    public async Task<List<Group>> GroupsAsync(Guid? headId, CancellationToken cancellation)
    {
        var led = MemberSet.GroupsLedBy(database, headId);
        return await database.Groups.AsNoTracking().Where(group => headId == null || led.Contains(group.Id))
            .OrderBy(group => group.Position)
            .ThenBy(group => group.Id)
            .ToListAsync(cancellation);
    }

    /// <summary>Those of the members whom the actor may write to, in the order given.</summary>
    public async Task<Guid[]> NarrowAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) => InScope.IsEveryone
        ? [.. ids]
        : [.. ids.Intersect(await Among(ids).Select(member => member.Id).ToListAsync(cancellation))];

    public async Task<Recipients> RecipientsAsync(Mailing draft, CancellationToken cancellation) =>
        Recipients.Of(await CandidatesAsync(AddresseesOf(draft), cancellation), draft.IsOfficial);

    /// <summary>A sent mailing's letters go by today's households and addresses.</summary>
    public async Task<IReadOnlyList<Guid[]>> LettersAsync(Mailing mailing, CancellationToken cancellation)
    {
        if (mailing.SentAt is null)
        {
            return (await RecipientsAsync(mailing, cancellation)).Letters;
        }

        var onPaper = (await CandidatesAsync(Among(mailing.LetterIds), cancellation, asLetters: true))
            .ConvertAll(member => mailing.HasHouseholdLetters ? member : member with { HomeKey = null });
        return Recipients.Of(onPaper, isOfficial: true).Letters;
    }

    /// <summary>A head's figures leave out whoever has left their groups since.</summary>
    public async Task<RecipientCounts> CountSentAsync(Mailing sent, CancellationToken cancellation)
    {
        var letters = await LettersAsync(sent, cancellation);
        if (InScope.IsEveryone)
        {
            var mails = sent.MemberCount - sent.SharingCount - sent.LetterIds.Length;
            var sharingALetter = letters.Sum(readers => readers.Length - 1);
            var onPaper = sent.LetterIds.Length;
            return new(mails, sent.SharingCount, onPaper - sharingALetter, onPaper, sent.UnsubscribedCount, sent.DeceasedCount);
        }

        var addresses = await Among([.. (sent.ReachedIds ?? []).Except(sent.LetterIds)]).Select(member => member.EmailKey)
            .ToListAsync(cancellation);
        var different = addresses.Distinct().Count();
        return new(different, addresses.Count - different, letters.Count, letters.Sum(readers => readers.Length), 0, 0);
    }

    /// <summary>The mail that the actor may see and send again.</summary>
    public async Task<MailFilter> MailOfAsync(Mailing mailing, CancellationToken cancellation) =>
        new(mailing.Id, InScope.IsEveryone ? null : await NarrowAsync(mailing.ReachedIds ?? [], cancellation));

    private static string? HomeKeyOf(Guid? householdId, string street, string town)
    {
        var address = Candidate.AddressKeyOf(street.Trim(), town.Trim());
        return householdId is null || address is null ? null : $"{householdId} {address}";
    }

    private IQueryable<Member> Among(IReadOnlyList<Guid> ids) =>
        InScope.Members.Where(member => !member.IsErased && ids.Contains(member.Id));

    private IQueryable<Member> AddresseesOf(Mailing mailing)
    {
        var members = mailing switch
        {
            { SelectedIds: { } selected } => Among(selected),
            { MembersOn: { } day } => InScope.Members.Where(member => !member.IsErased)
                .Matching(new MembersOnDay(day, InScope.PastMemberships)),
            _ => InScope.Members.Matching(new ActiveMembers(clock.Today)),
        };
        if (mailing.HeadId is null)
        {
            return mailing.GroupId is { } groupId ? members.Matching(new MembersOfGroup(groupId, clock.Today)) : members;
        }

        // The office's scope is the whole club, so the head's groups are applied here too.
        var led = MemberSet.GroupsLedBy(database, mailing.HeadId).Where(id => mailing.GroupId == null || id == mailing.GroupId);
        var places = InScope.GroupLinksOn(clock.Today).Where(link => led.Contains(link.GroupId));
        return members.Matching(new ActiveMembers(clock.Today)).Where(member => places.Any(link => link.MemberId == member.Id));
    }

    // In the order in which the members were entered, so that a family's mail is about whoever came first.
    private async Task<List<PossibleRecipient>> CandidatesAsync(
        IQueryable<Member> members, CancellationToken cancellation, bool asLetters = false)
    {
        var unsubscribed = database.Set<Unsubscription>();
        var rows = await (
            from member in members
            join link in InScope.HouseholdLinks on member.Id equals link.MemberId into links
            from link in links.DefaultIfEmpty()
            orderby member.Id
            select new
            {
                member.Id,
                member.EmailKey,
                member.Street,
                member.HouseNumber,
                member.PostalCode,
                member.City,
                member.DiedOn,
                HouseholdId = (Guid?)link.HouseholdId,
                Role = (HouseholdRole?)link.Role,
                IsUnsubscribed = unsubscribed.Any(each => each.MemberId == member.Id),
            }).ToListAsync(cancellation);
        return rows.ConvertAll(row =>
        {
            var hasPostalAddress = Addressee.IsPostalAddress(row.Street, row.PostalCode, row.City);
            var householdId = hasPostalAddress ? row.HouseholdId : null;
            return new PossibleRecipient(row.Id, asLetters ? null : row.EmailKey, hasPostalAddress, row.IsUnsubscribed)
            {
                HasDied = row.DiedOn is not null,
                IsChild = row.Role == HouseholdRole.Child,
                HomeKey = HomeKeyOf(householdId, $"{row.Street} {row.HouseNumber}", $"{row.PostalCode} {row.City}"),
            };
        });
    }
}
