using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>A new member gets the fee type that came with them, else the club's default, and their cycles up to today.</summary>
internal sealed class FollowNewMembers(BillingStore store, ISettings settings, ActorContext actors) : IEventHandler<MemberCreated>
{
    public async Task Handle(EventBatch<MemberCreated> notification, CancellationToken cancellationToken)
    {
        var terms = await store.TermsAsync(
            [.. notification.Events.Select(created => created.MemberId)], inHouseholds: false, cancellationToken);
        var clubsDefault = terms.Types.GetValueOrDefault(settings.Get(FeeSettings.DefaultType).GetValueOrDefault());
        var added = notification.Events.Select(created => Begin(created, TypeOf(created, terms, clubsDefault), terms));
        await store.AddAsync([.. added], cancellationToken);
    }

    private MemberBilling Begin(MemberCreated created, FeeType? type, BillingTerms terms)
    {
        var billing = MemberBilling.Begin(created.MemberId, created.Data, type, FeeStartOf(created), terms);
        if (OwnAmountOf(created) is { } own && type is not null)
        {
            billing.Main.TakeOwnAmount(own);
        }

        new FeeWishes(created.Extras).ApplyTo(billing).ThrowIfFailed();
        return billing;
    }

    private static FeeType? TypeOf(MemberCreated created, BillingTerms terms, FeeType? clubsDefault)
    {
        if (TypedText.Line(created.Extras.GetValueOrDefault(FeeExtras.FeeTypeId)) is not { } given)
        {
            return clubsDefault;
        }

        if (given == FeeExtras.NoFeeType)
        {
            return null;
        }

        if (Guid.TryParse(given, out var id) && terms.Types.TryGetValue(id, out var type))
        {
            return type;
        }

        throw new RuleViolationException(FeeTypeErrors.Unknown(given));
    }

    private OwnAmount? OwnAmountOf(MemberCreated created)
    {
        if (TypedText.Line(created.Extras.GetValueOrDefault(OwnAmount.Extra)) is not { } given)
        {
            return null;
        }

        return actors.Initiator?.May(FeePermissions.Write) == true
            ? OwnAmount.Parse(given).Value
            : throw new RuleViolationException(Error.Forbidden);
    }

    private DateOnly? FeeStartOf(MemberCreated created)
    {
        if (TypedText.Line(created.Extras.GetValueOrDefault(FeeExtras.FeeStartDate)) is not { } given)
        {
            return null;
        }

        var start = Dates.Parse(given, FeeExtras.FeeStartDate).Value;
        if (actors.Initiator?.May(FeePermissions.Administer) != true)
        {
            throw new RuleViolationException(Error.Forbidden);
        }

        if (Dates.Implausible(start, FeeExtras.FeeStartDate) is { } implausible)
        {
            throw new RuleViolationException(implausible);
        }

        return start;
    }
}
