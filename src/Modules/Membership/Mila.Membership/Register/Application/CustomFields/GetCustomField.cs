using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.CustomFields;

internal sealed record GetCustomField(Guid Id) : IQuery<CustomField>
{
    public Permission Permission => MemberPermissions.ReadFields;
}

internal sealed class GetCustomFieldHandler(Definitions definitions) : IHandler<GetCustomField, CustomField>
{
    public async Task<Result<CustomField>> Handle(GetCustomField request, CancellationToken cancellationToken) =>
        (await definitions.VisibleFieldsAsync(cancellationToken)).FirstOrDefault(field => field.Id == request.Id) is { } found
            ? found
            : CustomFieldErrors.NotFound;
}
