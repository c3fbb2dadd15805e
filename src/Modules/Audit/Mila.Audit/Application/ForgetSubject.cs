using MediatR;
using Mila.Audit.Infrastructure;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Audit.Application;

/// <summary>Erases the values that the log still holds of a deleted member or user.</summary>
internal sealed record ForgetSubject(Guid Id) : ICommand
{
    public Permission Permission => HistoryPermissions.Read;
}

internal sealed class ForgetSubjectHandler(AuditDbContext database, IEnumerable<IHistorySubjects> owners, Journal journal)
    : IHandler<ForgetSubject>
{
    public async Task<Result<Unit>> Handle(ForgetSubject request, CancellationToken cancellationToken)
    {
        foreach (var owner in owners)
        {
            if (await owner.NameAsync([request.Id], cancellationToken) is [var present])
            {
                return Error.Conflict("not_deleted", Phrase.Of("{0} has not been deleted, so their history stays.", present.Name));
            }
        }

        await database.ForgetAsync([request.Id], cancellationToken);
        await journal.WriteAsync([new(Topic.Members, request.Id, Phrase.Of("Personal data erased"))], cancellationToken);
        return Result.Done;
    }
}
