using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Privacy.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Privacy.Application;

internal sealed class RegisteredPersonalData(
    MembershipDbContext database, MemberAccess access, MemberReader reader, Definitions definitions, IMailHistory mail, LooseMentions loose)
    : IPersonalData
{
    public int Order => 0;

    // The reader leaves out the staff's notes and fields by itself.
    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        if (await reader.LoadAsync([person.Id], cancellation) is not [{ Data: var data }])
        {
            return [];
        }

        var fields = (await definitions.FieldsAsync(cancellation)).Where(field => data.CustomValues.ContainsKey(field.Id));
        var links = await access.InScopeOf(MemberPermissions.Read).GroupLinks.AsNoTracking()
            .Where(link => link.MemberId == person.Id)
            .OrderBy(link => link.Since ?? DateOnly.MinValue)
            .ToListAsync(cancellation);
        var places = (await definitions.GroupsAsync(cancellation))
            .Join(links, group => group.Id, link => link.GroupId, (group, link) => (group.Name, link.Since, link.Until));
        var past = await access.InScopeOf(MemberPermissions.Read).PastMemberships
            .Where(each => each.MemberId == person.Id)
            .ToListAsync(cancellation);
        var requests = await database.Set<JoinRequest>().Where(each => each.MemberId == person.Id).ToListAsync(cancellation);
        var unsubscribed = await database.Set<Unsubscription>().Where(each => each.MemberId == person.Id).ToListAsync(cancellation);
        return
        [
            new(
                "member",
                Phrase.Of("Personal data"),
                [
                    [.. MemberField.All.Select(field => new Fact(field.Key, field.Label, field.Read(data)))],
                ]),
            new(
                "custom_fields",
                Phrase.Of("Custom fields"),
                [
                    [
                        .. fields.Select(field => new Fact(
                            field.Slug, Phrase.Verbatim(field.Name), CustomValue.Typed(data.CustomValues[field.Id], field.Type))),
                    ],
                ]),
            DataSection.Of("groups", Phrase.Of("Groups"), places, place =>
                [
                    new("name", Phrase.Of("Name"), place.Name),
                    new("since", Phrase.Of("First day"), place.Since),
                    new("until", Phrase.Of("Last day"), place.Until),
                ]),
            DataSection.Of("past_memberships", Phrase.Of("Earlier membership"), past, each =>
                [new("join_date", Phrase.Of("Join date"), each.JoinDate), new("exit_date", Phrase.Of("Exit date"), each.ExitDate)]),
            DataSection.Of("unsubscribed", Phrase.Of("Unsubscribed from the club’s news"), unsubscribed, each =>
                [new("at", Phrase.Of("Time"), each.At)]),
            DataSection.Of("join_requests", Phrase.Of("Join requests"), requests, request =>
                [
                    new("created_at", Phrase.Of("Time"), request.CreatedAt),
                    new("privacy_text", Phrase.Of("Text agreed to"), request.PrivacyText),
                ]),
        ];
    }

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        var requests = await RequestsOfAsync(person, cancellation);
        await mail.EraseAsync(await requests.Select(request => request.Id).ToListAsync(cancellation), cancellation);
        await requests.ExecuteDeleteAsync(cancellation);
        await database.Selections.Where(selection => selection.MemberIds.Contains(person.Id)).ExecuteDeleteAsync(cancellation);
        await database.SavedViews.Where(view => view.UserId == person.UserId).ExecuteDeleteAsync(cancellation);
        await database.Set<FormerUser>().Where(user => user.MemberId == person.Id).ExecuteDeleteAsync(cancellation);
        await database.Set<Unsubscription>().Where(each => each.MemberId == person.Id).ExecuteDeleteAsync(cancellation);
        await ForgetAsActorAsync(person.UserIds, cancellation);
        await loose.SweepAsync(database, person, "membership.mailings", ["subject", "text"], cancellation);
        await ForgetImportsAsync(person, cancellation);

        // The lock keeps a word from being dropped just as another member comes to use it.
        await database.Database.ExecuteSqlAsync(
            $"""
            LOCK TABLE membership.search_words IN SHARE ROW EXCLUSIVE MODE;
            DELETE FROM membership.search_words WHERE word IN (
                SELECT word FROM membership.search_words
                EXCEPT SELECT unnest(tsvector_to_array(staff_words)) FROM membership.search_entries)
            """,
            cancellation);
    }

    // One that was not approved is tied to nobody, though it has their name and their address.
    private async Task<IQueryable<JoinRequest>> RequestsOfAsync(Person person, CancellationToken cancellation)
    {
        var (name, address) = ($"{person.FirstName} {person.LastName}".Trim(), LikePattern.Escape(person.Email ?? ""));
        var alike = await database.Set<JoinRequest>()
            .Where(each => each.MemberId == null && each.Name == name && EF.Functions.ILike(each.Email, address, @"\"))
            .Select(each => each.Id)
            .ToListAsync(cancellation);
        alike.RemoveAll(_ => person.SharedSpellings.Contains(name, StringComparer.OrdinalIgnoreCase));
        loose.Count(person, alike.Count);
        return database.Set<JoinRequest>()
            .Where(each => each.MemberId == person.Id || (person.BlanksLooseMentions && alike.Contains(each.Id)));
    }

    private async Task ForgetAsActorAsync(Guid[] users, CancellationToken cancellation)
    {
        await database.Set<JoinRequest>().Where(request => users.Contains(request.DecidedById!.Value))
            .ExecuteUpdateAsync(set => set.SetProperty(request => request.DecidedBy, "…"), cancellation);
        await database.Set<Mailing>().Where(mailing => users.Contains(mailing.SentById!.Value))
            .ExecuteUpdateAsync(set => set.SetProperty(mailing => mailing.SentBy, "…"), cancellation);
        await database.Set<MemberImport>().Where(import => users.Contains(import.StartedById!.Value))
            .ExecuteUpdateAsync(set => set.SetProperty(import => import.StartedBy, "…"), cancellation);
    }

    // Any file may hold the person, in a row that changed nothing or was rejected, so all files and reports go.
    private async Task ForgetImportsAsync(Person person, CancellationToken cancellation)
    {
        var imports = database.Set<MemberImport>();
        await imports
            .Where(import => import.State != ImportState.Done && import.State != ImportState.Undone && import.State != ImportState.Running)
            .ExecuteDeleteAsync(cancellation);
        await database.Set<ImportFile>().ExecuteDeleteAsync(cancellation);
        await database.Set<ImportEntry>().Where(entry => entry.MemberId == person.Id).ExecuteDeleteAsync(cancellation);
        await loose.SweepAsync(database, person, "membership.imports", ["file_name"], cancellation);
        (await imports.ToListAsync(cancellation)).ForEach(import => import.ForgetDetails());
    }
}
