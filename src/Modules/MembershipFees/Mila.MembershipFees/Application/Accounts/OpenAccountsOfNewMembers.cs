using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Application.Accounts;

/// <summary>A new member gets the fee type that came with them, else the club's default, and their cycles up to today.</summary>
internal sealed class OpenAccountsOfNewMembers(FeeAccounts accounts, ISettings settings, ActorContext actors) : IEventHandler<MemberCreated>
{
    public async Task Handle(EventBatch<MemberCreated> notification, CancellationToken cancellationToken)
    {
        var terms = await accounts.TermsAsync([.. notification.Events.Select(created => created.MemberId)], cancellationToken);
        var clubsDefault = terms.Types.GetValueOrDefault(settings.Get(FeeSettings.DefaultType).GetValueOrDefault());
        await accounts.AddAsync(
            [
                .. notification.Events.Select(created =>
                    FeeAccount.Open(created.MemberId, created.Data, TypeOf(created, terms, clubsDefault), FeeStartOf(created), terms)),
            ],
            cancellationToken);
    }

    private static FeeType? TypeOf(MemberCreated created, BillingTerms terms, FeeType? clubsDefault) =>
        TypedText.Line(created.Extras.GetValueOrDefault(FeeExtras.FeeTypeId)) switch
        {
            null => clubsDefault,
            FeeExtras.NoFeeType => null,
            var given when Guid.TryParse(given, out var id) && terms.Types.TryGetValue(id, out var type) => type,
            var given => throw new RuleViolationException(FeeErrors.UnknownType(given)),
        };

    private DateOnly? FeeStartOf(MemberCreated created)
    {
        if (TypedText.Line(created.Extras.GetValueOrDefault(FeeExtras.FeeStartDate)) is not { } given)
        {
            return null;
        }

        var start = Dates.Parse(given, FeeExtras.FeeStartDate).Value;
        var fault =
            actors.Initiator?.May(FeePermissions.Administer) == true
                ? Dates.Implausible(start, FeeExtras.FeeStartDate)
                : Error.Forbidden;
        return fault is null ? start : throw new RuleViolationException(fault);
    }
}
