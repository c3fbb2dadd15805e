using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

/// <summary>By the link in a mailing. An address gets one mail for all who share it, so this holds for all of them.</summary>
internal sealed record ChooseNewsByLink(string? Token, bool WantsNews) : ICommand
{
    public Permission Permission => MailingPermissions.Unsubscribe;

    public WriteLock Lock => WriteLock.None;
}

internal sealed record ChooseNews(Guid MemberId, bool WantsNews) : ICommand, IAboutMember
{
    public Permission Permission => MemberPermissions.Update;
}

internal sealed record GetWantsNews(Guid MemberId) : IQuery<bool>, IAboutMember
{
    public Permission Permission => MemberPermissions.Read;
}

internal sealed class ChooseNewsHandler(
    MembershipDbContext database,
    DatabaseSession session,
    MemberAccess access,
    ActorContext actors,
    UnsubscribeLinks links,
    UnitOfWork unitOfWork,
    ClubClock clock) : IHandler<ChooseNewsByLink>, IHandler<ChooseNews>, IHandler<GetWantsNews, bool>
{
    public async Task<Result<Unit>> Handle(ChooseNewsByLink request, CancellationToken cancellationToken)
    {
        using var asSystem = actors.ActAsSystem();
        var (id, members) = (UnsubscribeLinks.MemberIn(request.Token), access.ReadAllMembers().Members);
        var email = await members.Where(member => member.Id == id)
            .Select(member => member.EmailKey)
            .SingleOrDefaultAsync(cancellationToken);
        if (email is null || !links.IsFor(request.Token!, id!.Value, email))
        {
            return Error.Invalid(null, "link_expired", Phrase.Of(
                "This link is incomplete, or the club has another address by now. Please tell the club what you wish."));
        }

        var sharing = await members.Where(member => member.EmailKey == email).Select(member => member.Id).ToListAsync(cancellationToken);
        return await SetAsync(sharing, request.WantsNews, cancellationToken);
    }

    public async Task<Result<Unit>> Handle(ChooseNews request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).Members.AnyAsync(member => member.Id == request.MemberId, cancellationToken)
            ? await SetAsync([request.MemberId], request.WantsNews, cancellationToken)
            : MemberErrors.NotFound;

    public async Task<Result<bool>> Handle(GetWantsNews request, CancellationToken cancellationToken) =>
        !await database.Set<Unsubscription>().AnyAsync(each => each.MemberId == request.MemberId, cancellationToken);

    private async Task<Result<Unit>> SetAsync(List<Guid> memberIds, bool wantsNews, CancellationToken cancellation)
    {
        await session.LockAsync("membership.unsubscriptions", cancellation);
        var stored = await database.Set<Unsubscription>().Where(each => memberIds.Contains(each.MemberId)).ToListAsync(cancellation);
        var unsubscribed = stored.ConvertAll(each => each.MemberId);
        var changed = wantsNews ? unsubscribed : [.. memberIds.Except(unsubscribed)];
        database.RemoveRange(wantsNews ? stored : []);
        database.AddRange(wantsNews ? [] : changed.Select(id => new Unsubscription(id, clock.Now)));
        changed.ForEach(id => unitOfWork.Raise(new SubscriptionChanged(id, wantsNews)));
        return Result.Done;
    }
}
