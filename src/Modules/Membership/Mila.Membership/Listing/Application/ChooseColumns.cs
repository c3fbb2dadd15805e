using MediatR;
using Mila.Membership.Infrastructure;
using Mila.Membership.Listing.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application;

/// <summary>Remembers the user's columns. None returns to the club's.</summary>
internal sealed record ChooseColumns(IReadOnlyList<string> Keys) : ICommand, IAboutActingUser
{
    public Permission Permission => MemberPermissions.Read;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class ChooseColumnsHandler(MembershipDbContext database, ListColumns columns, ActorContext actors) : IHandler<ChooseColumns>
{
    public async Task<Result<Unit>> Handle(ChooseColumns request, CancellationToken cancellationToken)
    {
        var userId = actors.Current.UserId ?? Guid.Empty;
        var choice = await database.ColumnChoices.FindAsync([userId], cancellationToken) ?? database.Add(new ColumnChoice(userId)).Entity;
        choice.Columns = string.Join(',', (await columns.AllAsync(cancellationToken)).Select(column => column.Key).Intersect(request.Keys));
        return Result.Done;
    }
}

/// <summary>Every column, with the club's default in its use.</summary>
internal sealed record GetListColumns : IQuery<IReadOnlyList<ListColumn>>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Read;
}

internal sealed class GetListColumnsHandler(ListColumns columns) : IHandler<GetListColumns, IReadOnlyList<ListColumn>>
{
    public async Task<Result<IReadOnlyList<ListColumn>>> Handle(GetListColumns request, CancellationToken cancellationToken) =>
        Result.Of(await columns.AllAsync(cancellationToken));
}
