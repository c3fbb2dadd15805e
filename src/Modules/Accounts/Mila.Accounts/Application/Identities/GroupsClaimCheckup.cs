using MediatR;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Accounts.Application.Identities;

internal sealed class GroupsClaimCheckup(ISender sender) : ICheckup
{
    public async Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation) =>
        (await sender.Send(new GetGroupsClaimAdvice(), cancellation)).Value is { } advice ? [new(Tone.Warning, advice)] : [];
}
