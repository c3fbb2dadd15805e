using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Merging;

/// <summary>A member has one mandate. The only one, or the chosen one of two, passes with its way of paying to who stays.</summary>
internal sealed class MergeMandates(
    PaymentsDbContext database, MandateAssigner assigner, UnitOfWork unitOfWork, Consequences consequences, ClubClock clock)
    : IMergeQuestions, IEventHandler<MembersMerged>
{
    private const string Key = "mandate";

    public async Task<IReadOnlyList<MergeQuestion>> AskAsync(MergingMember kept, MergingMember gone, CancellationToken cancellation)
    {
        var mandates = await database.ReadMandatesOfAsync([kept.Id, gone.Id], cancellation);
        var (keptWay, goneWay) = await WaysAsync(kept.Id, gone.Id, cancellation);
        if (!mandates.TryGetValue(kept.Id, out var ofKept) || !mandates.TryGetValue(gone.Id, out var ofGone)
            || (ofKept.Id == ofGone.Id && keptWay == goneWay))
        {
            return [];
        }

        var isGoneBetter = RankOf(ofGone).CompareTo(RankOf(ofKept)) > 0;
        return [new(Key, Phrase.Of("Mandate"), Describe(ofKept, keptWay), Describe(ofGone, goneWay)) { ProposesGone = isGoneBetter }];
    }

    public async Task Handle(EventBatch<MembersMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var merge in notification.Events)
        {
            await FollowAsync(merge, cancellationToken);
        }
    }

    private static Effect Stays(Mandate mandate) =>
        new("merge_mandate_stays", (_, _) => Phrase.Of("The mandate {0} stays with the member.", mandate.Reference));

    private static Effect Goes(Mandate mandate) =>
        new("merge_mandate_goes", (_, _) => Phrase.Of("The mandate {0} no longer pays for the member.", mandate.Reference));

    // One that can be used, and of those the one signed last.
    private (bool IsUsable, DateOnly SignedOn) RankOf(Mandate mandate) =>
        (mandate.Obstacle(clock.Today) is null, mandate.SignedOn ?? DateOnly.MinValue);

    private Phrase Describe(Mandate mandate, PaymentWay way)
    {
        Phrase?[] parts =
        [
            Phrase.Verbatim($"{mandate.Reference}, {BankNumbers.Masked(mandate.Iban)}, {mandate.AccountHolder}"),
            mandate.SignedOn is { } signed ? new("{0}: {1:d}", [Phrase.Of("Signed on"), signed]) : null,
            way.Obstacle() ?? mandate.Obstacle(clock.Today),
        ];
        return Phrase.Join(" – ", parts.OfType<Phrase>());
    }

    private async Task<(PaymentWay Kept, PaymentWay Gone)> WaysAsync(Guid keptId, Guid goneId, CancellationToken cancellation)
    {
        var ways = await database.OtherWaysOfAsync([keptId, goneId], cancellation);
        return (ways.GetValueOrDefault(keptId), ways.GetValueOrDefault(goneId));
    }

    private async Task FollowAsync(MembersMerged merge, CancellationToken cancellation)
    {
        var (keptId, goneId) = (merge.Kept.Id, merge.Gone.Id);
        var mandates = await database.ReadMandatesOfAsync([keptId, goneId], cancellation);
        var ofKept = mandates.GetValueOrDefault(keptId);
        if (!mandates.TryGetValue(goneId, out var ofGone))
        {
            return;
        }

        var link = database.MandateLinks.Where(each => each.MemberId == goneId);
        var takesGone = ofKept is null || merge.TakenFromGone.Contains(Key);
        var (keptWay, goneWay) = await WaysAsync(keptId, goneId, cancellation);
        if (ofKept?.Id == ofGone.Id)
        {
            await link.ExecuteDeleteAsync(cancellation);
            await assigner.ChangeAsync([new(keptId, ofKept.Data) { Way = takesGone ? goneWay : keptWay }], cancellation);
            return;
        }

        consequences.Add(Stays(takesGone ? ofGone : ofKept!), 1);
        if (ofKept is not null)
        {
            consequences.Add(Goes(takesGone ? ofKept : ofGone), 1);
            await assigner.ChangeAsync([new(takesGone ? keptId : goneId, null)], cancellation);
        }

        if (takesGone)
        {
            await link.ExecuteUpdateAsync(set => set.SetProperty(each => each.MemberId, keptId), cancellation);
            unitOfWork.Raise(new MandateChanged(keptId, null, ofGone.Summary));
            if (goneWay != keptWay)
            {
                unitOfWork.Raise(new PaymentWayChanged(keptId, keptWay, goneWay));
            }
        }
    }
}
