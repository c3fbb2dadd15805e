using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application;

/// <param name="Steps">Negative moves it up.</param>
internal sealed record MoveCustomField(Guid Id, int Steps) : ICommand
{
    public Permission Permission => MemberPermissions.ManageFields;
}

internal sealed record MoveGroup(Guid Id, int Steps) : ICommand
{
    public Permission Permission => MemberPermissions.ManageGroups;
}

internal sealed class ReorderHandler(MembershipDbContext database) : IHandler<MoveCustomField>, IHandler<MoveGroup>
{
    public async Task<Result<Unit>> Handle(MoveCustomField request, CancellationToken cancellationToken) =>
        Move(await database.CustomFields.ToListAsync(cancellationToken), request.Id, request.Steps);

    public async Task<Result<Unit>> Handle(MoveGroup request, CancellationToken cancellationToken) =>
        Move(await database.Groups.ToListAsync(cancellationToken), request.Id, request.Steps);

    private static Result<Unit> Move(IEnumerable<IOrdered> all, Guid id, int steps)
    {
        var ordered = all.OrderBy(item => item.Position).ThenBy(item => item.Id).ToList();
        var from = ordered.FindIndex(item => item.Id == id);
        if (from >= 0)
        {
            var moved = ordered[from];
            ordered.RemoveAt(from);
            ordered.Insert((int)Math.Clamp((long)from + steps, 0, ordered.Count), moved);
        }

        foreach (var (index, item) in ordered.Index())
        {
            item.Position = index + 1;
        }

        return Result.Done;
    }
}
