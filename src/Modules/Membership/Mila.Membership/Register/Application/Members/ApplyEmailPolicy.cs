using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Register.Application.Members;

/// <summary>
/// Switches the database's uniqueness of addresses with the setting, and refuses the way back while members break the rule.
/// </summary>
internal sealed class ApplyEmailPolicy(MemberAccess access, MemberRegister register) : IEventHandler<SettingChanged>
{
    private const int NamedAtMost = 20;

    public async Task Handle(EventBatch<SettingChanged> notification, CancellationToken cancellationToken)
    {
        if (notification.Events.All(change => change.Setting != MemberSettings.EmailPolicy))
        {
            return;
        }

        var members = access.ReadAllMembers().Members;
        if ((await register.CurrentRulesAsync(cancellationToken)).EmailPolicy == EmailPolicy.OptionalShared)
        {
            await members.ExecuteUpdateAsync(
                set => set.SetProperty(member => member.EmailShare, member => member.Id), cancellationToken);
            return;
        }

        var shared = members.GroupBy(member => member.EmailKey).Where(same => same.Count() > 1).Select(same => same.Key);
        var offenders = await members
            .Where(member => !member.IsErased)
            .Where(member => member.EmailKey == null || shared.Any(key => key! == member.EmailKey!))
            .OrderBy(member => member.EmailKey).ThenBy(member => member.Id)
            .Select(member => new { member.MemberNumber, member.FirstName, member.LastName, member.Email })
            .ToPageAsync(new(PageSize: NamedAtMost), cancellationToken);
        if (offenders.Total > 0)
        {
            var names = offenders.Items.Select(member =>
                $"{MemberData.NameOf(member.FirstName, member.LastName, member.Email)} ({member.MemberNumber})");
            throw new RuleViolationException(Error.Invalid("email_policy", "email_policy_broken", Phrase.Count(
                offenders.Total,
                "{0} member has no e-mail address of their own: {1}",
                "{0} members have no e-mail address of their own: {1}",
                string.Join(", ", offenders.Total > NamedAtMost ? names.Append("…") : names))));
        }

        await members.ExecuteUpdateAsync(set => set.SetProperty(member => member.EmailShare, Guid.Empty), cancellationToken);
    }
}
