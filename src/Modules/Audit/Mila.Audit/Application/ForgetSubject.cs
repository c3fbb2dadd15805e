using MediatR;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;

namespace Mila.Audit.Application;

/// <summary>Erases the values that the log still holds of a deleted member or user.</summary>
internal sealed record ForgetSubject(Guid Id) : ICommand
{
    public Permission Permission => HistoryPermissions.Manage;
}

internal sealed class ForgetSubjectHandler(IEnumerable<IHistorySubjects> owners, UnitOfWork unitOfWork) : IHandler<ForgetSubject>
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

        unitOfWork.Raise(new PersonErased(new Person(request.Id, UserId: null, FirstName: null, LastName: null, Email: null)));
        return Result.Done;
    }
}
