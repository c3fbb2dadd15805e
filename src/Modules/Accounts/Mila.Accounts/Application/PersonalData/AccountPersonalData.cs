using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Privacy;

namespace Mila.Accounts.Application.PersonalData;

internal sealed class AccountPersonalData(AccountsDbContext database, ISender sender) : IPersonalData
{
    public int Order => 10;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var users = await database.Users.AsNoTracking().Where(user => user.Id == person.UserId).ToListAsync(cancellation);
        var identities = await database.Identities.AsNoTracking().Where(each => each.UserId == person.UserId).ToListAsync(cancellation);
        var passkeys = await database.Passkeys.AsNoTracking().Where(each => each.UserId == person.UserId).ToListAsync(cancellation);
        var tokens = await database.ApiTokens.AsNoTracking().Where(each => each.UserId == person.UserId).ToListAsync(cancellation);
        var signIns = await database.SignIns.AsNoTracking().Where(each => each.UserId == person.UserId).ToListAsync(cancellation);
        return
        [
            DataSection.Of("user", Phrase.Of("User in Mila"), users, user =>
            [
                new("email", Phrase.Of("E-mail"), user.Email),
                new("user_name", Phrase.Of("User name"), user.UserName),
                new("mobile", Phrase.Of("Mobile number"), user.Mobile),
                new("created_at", Phrase.Of("User added"), user.CreatedAt),
            ]) with
            {
                Purpose = Phrase.Of("Letting you sign in"),
            },
            DataSection.Of("identities", Phrase.Of("Identities at other services"), identities, identity =>
            [
                new("issuer", Phrase.Verbatim("Issuer"), identity.Issuer),
                new("subject", Phrase.Verbatim("Subject"), identity.Subject),
                new("email", Phrase.Of("E-mail"), identity.Email),
            ]),
            DataSection.Of("passkeys", Phrase.Of("Passkeys"), passkeys, passkey => [new("name", Phrase.Of("Name"), passkey.Name)]),
            DataSection.Of("api_tokens", Phrase.Of("API tokens"), tokens, token =>
                [new("name", Phrase.Of("Name"), token.Name), new("issued_at", Phrase.Of("Time"), token.IssuedAt)]),
            DataSection.Of("sign_ins", Phrase.Of("Sign-ins"), signIns, signIn =>
            [
                new("device", Phrase.Of("Name of the device"), signIn.Device),
                new("started_at", Phrase.Of("Signed in"), signIn.StartedAt),
                new("confirmed_at", Phrase.Of("Password entered again"), signIn.ConfirmedAt),
            ]),
        ];
    }

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        await database.Tickets.Where(ticket => ticket.Reference == person.Id).ExecuteDeleteAsync(cancellation);
        if (person.UserId is { } userId)
        {
            (await sender.Send(new DeleteUser(userId), cancellation)).ThrowIfFailed();
        }
    }
}
