using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.CustomFields;

internal sealed record ListCustomFields : IQuery<IReadOnlyList<CustomField>>
{
    public Permission Permission => MemberPermissions.ReadFields;
}

internal sealed class ListCustomFieldsHandler(Definitions definitions) : IHandler<ListCustomFields, IReadOnlyList<CustomField>>
{
    public async Task<Result<IReadOnlyList<CustomField>>> Handle(ListCustomFields request, CancellationToken cancellationToken) =>
        Result.Of(await definitions.VisibleFieldsAsync(cancellationToken));
}
