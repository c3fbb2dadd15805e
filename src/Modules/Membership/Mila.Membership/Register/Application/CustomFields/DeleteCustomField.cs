using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.CustomFields;

/// <param name="TypedSlug">What a person typed to confirm; null from the API, which needs no confirmation.</param>
internal sealed record DeleteCustomField(Guid Id, string? TypedSlug = null) : ICommand
{
    public Permission Permission => MemberPermissions.ManageFields;
}

internal sealed class DeleteCustomFieldHandler(
    MembershipDbContext database, MemberAccess access, SearchIndex index, UnitOfWork unitOfWork)
    : IHandler<DeleteCustomField>
{
    public async Task<Result<Unit>> Handle(DeleteCustomField request, CancellationToken cancellationToken)
    {
        if (await database.CustomFields.FindAsync([request.Id], cancellationToken) is not { } field)
        {
            return CustomFieldErrors.NotFound;
        }

        if (request.TypedSlug is { } typed && typed.Trim() != field.Slug)
        {
            return Error.Invalid("slug", "not_confirmed", Phrase.Of("To delete the field, type exactly “{0}”.", field.Slug));
        }

        var holders = await access.ReadAllMembers().CustomValues.Where(value => value.FieldId == field.Id)
            .Select(value => value.MemberId)
            .ToListAsync(cancellationToken);
        field.Delete();
        database.Remove(field);
        await unitOfWork.SaveAsync(cancellationToken);
        await index.RewriteAsync(holders, cancellationToken);
        return Result.Done;
    }
}
