using FluentValidation;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

/// <summary>Lets members leave. One who leaves earlier keeps that date.</summary>
internal sealed record SetExitDate(IReadOnlyList<Guid> MemberIds, DateOnly? ExitDate) : ICommand<int>
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class SetExitDateValidator : AbstractValidator<SetExitDate>
{
    public SetExitDateValidator() => RuleFor(request => request.ExitDate).Required();
}

internal sealed class SetExitDateHandler(MemberRegister register, Consequences consequences) : IHandler<SetExitDate, int>
{
    private static readonly Effect Leaving =
        new("members_leaving", (count, _) => Phrase.Count(count, "{0} member with a new exit date.", "{0} members with a new exit date."));

    public async Task<Result<int>> Handle(SetExitDate request, CancellationToken cancellationToken)
    {
        var count = await register.ChangeAsync(
            request.Permission,
            request.MemberIds,
            data => data with { ExitDate = Dates.Earlier(request.ExitDate!.Value, data.ExitDate) },
            cancellationToken);
        consequences.Add(Leaving, count);
        return count;
    }
}
