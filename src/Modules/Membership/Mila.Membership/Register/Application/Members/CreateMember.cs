using System.Globalization;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

internal sealed record CreateMember(MemberInput Input, IReadOnlyDictionary<string, string>? Extras = null) : ICommand<Guid>
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class CreateMemberHandler(MemberRegister register, Definitions definitions) : IHandler<CreateMember, Guid>
{
    public async Task<Result<Guid>> Handle(CreateMember request, CancellationToken cancellationToken)
    {
        var rules = await register.CurrentRulesAsync(cancellationToken);
        var fields = await definitions.FieldsAsync(cancellationToken);
        List<Error> errors = [];
        var data = request.Input.WithEveryField(fields).Over(new(), fields, await definitions.GroupsAsync(cancellationToken), errors);
        if (TypedText.Line(data.MemberNumber) is null)
        {
            data = data with { MemberNumber = (await register.NextNumberAsync(cancellationToken)).ToString(CultureInfo.InvariantCulture) };
        }

        var member = Member.Create(data, rules, request.Extras);
        errors.InsertRange(0, [.. member.Errors, .. await register.FindClashesAsync(null, data, rules, cancellationToken)]);
        if (errors.Count > 0)
        {
            return errors;
        }

        await register.AddAsync([member.Value], cancellationToken);
        return member.Value.Id;
    }
}
