using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Mila.Vereinfacht.Domain;
using Mila.Vereinfacht.Infrastructure;

namespace Mila.Vereinfacht.Application;

internal sealed record GetSyncState : IQuery<SyncState>
{
    public Permission Permission => VereinfachtPermissions.Read;
}

/// <param name="Problems">The first of the contacts whose last attempt failed.</param>
internal sealed record SyncState(
    bool IsSetUp, int Members, int UpToDate, int Waiting, int Refused, IReadOnlyList<(Guid MemberId, string Name, Phrase Fault)> Problems);

internal sealed class GetSyncStateHandler(VereinfachtDbContext database, ISender sender, ISettings settings)
    : IHandler<GetSyncState, SyncState>
{
    private const int ProblemsShown = 20;

    public async Task<Result<SyncState>> Handle(GetSyncState request, CancellationToken cancellationToken)
    {
        if (Connection.In(settings)?.Target is not { } target)
        {
            return new SyncState(false, 0, 0, 0, 0, []);
        }

        var failed = await database.Links.AsNoTracking()
            .Where(link => link.Fault != null)
            .OrderBy(link => link.MemberId)
            .Take(ProblemsShown)
            .ToDictionaryAsync(link => link.MemberId, cancellationToken);
        var members = (await sender.Send(new GetMembers([.. failed.Keys]), cancellationToken)).Value;
        return new SyncState(
            true,
            await database.Links.CountAsync(cancellationToken),
            await database.Links.CountAsync(link => link.DueAt == null && link.Fault == null && link.Target == target, cancellationToken),
            await database.Links.CountAsync(link => link.DueAt != null, cancellationToken),
            await database.Links.CountAsync(link => link.DueAt == null && link.Fault != null, cancellationToken),
            [
                .. members.Select(member =>
                    (member.Id, member.Data.DisplayName, failed[member.Id].Fault!.Value.Explain(failed[member.Id].FaultDetail))),
            ]);
    }
}
