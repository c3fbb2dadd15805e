using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Merging.Domain;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Merging.Application;

/// <summary>What has to be decided before two members are merged.</summary>
internal sealed record CompareMembers(Guid KeptId, Guid GoneId) : IQuery<MergeSheet>
{
    public Permission Permission => MemberPermissions.Manage;
}

/// <param name="Objection">Why the register refuses the merge, if so. Another module may still refuse it.</param>
internal sealed record MergeSheet(MergePlan Plan, IReadOnlyList<MergeQuestion> Questions, Error? Objection)
{
    public required MemberSummary Kept { get; init; }

    public required MemberSummary Gone { get; init; }
}

/// <summary>Makes one member of two. It cannot be undone.</summary>
/// <param name="TakesGone">By the key of a question: whether the value of the one who goes is taken. Left out, the proposal holds.</param>
/// <param name="ExpectedStamp">That of the plan which was shown; null to merge whatever is there.</param>
internal sealed record MergeMembers(
    Guid KeptId, Guid GoneId, IReadOnlyDictionary<string, bool>? TakesGone = null, string? ExpectedStamp = null) : ICommand
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class MergeMembersHandler(
    MembershipDbContext database,
    MemberAccess access,
    Definitions definitions,
    HouseholdRegister households,
    MemberReferences references,
    IEnumerable<IMergeQuestions> modules,
    UnitOfWork unitOfWork,
    Consequences consequences,
    ActorContext actors,
    ClubClock clock) : IHandler<CompareMembers, MergeSheet>, IHandler<MergeMembers>
{
    private static readonly Effect HouseholdsFollow = new("households_follow_merge", (count, _) => Phrase.Count(
        count, "{0} household now has the member who stays.", "{0} households now have the member who stays."));

    private static readonly Effect UserFollows = new(
        "user_follows_merge", (_, _) => Phrase.Of("The user is now linked to the member who stays."));

    public async Task<Result<MergeSheet>> Handle(CompareMembers request, CancellationToken cancellationToken) =>
        await CompareAsync(await LoadAsync(request.KeptId, request.GoneId, cancellationToken), cancellationToken);

    public async Task<Result<Unit>> Handle(MergeMembers request, CancellationToken cancellationToken)
    {
        var pair = await LoadAsync(request.KeptId, request.GoneId, cancellationToken);
        var (plan, questions, objection) = await CompareAsync(pair, cancellationToken);
        if (objection is not null)
        {
            return objection;
        }

        if (request.ExpectedStamp is { } expected && expected != plan.Stamp)
        {
            return MergeErrors.Changed;
        }

        var taken = questions.Where(each => request.TakesGone?.GetValueOrDefault(each.Key, each.ProposesGone) ?? each.ProposesGone);
        var merge = plan.Decide([.. taken.Select(question => question.Key)]);
        var rules = await definitions.RulesAsync(cancellationToken);

        // A date that would not be taken today may stay, as in an edit, whichever of the two had it.
        if (rules.Check(merge.After, merge.Gone.Data).Failed && rules.Check(merge.After, merge.Kept.Data) is { Failed: true } refused)
        {
            return refused.Errors.Select(Labelled).ToList();
        }

        await CarryOutAsync(pair, merge, rules, cancellationToken);
        return Result.Done;
    }

    // The page has no input for most fields, so the message has to say which one is meant.
    private static Error Labelled(Error error) => MemberField.All.FirstOrDefault(field => field.Key == error.Field) is { } field
        ? error with { Field = null, Message = Phrase.Join(": ", [field.Label, error.Message]) }
        : error;

    private async Task<Pair> LoadAsync(Guid keptId, Guid goneId, CancellationToken cancellation)
    {
        if (keptId == goneId)
        {
            throw new RuleViolationException(MergeErrors.SameMember);
        }

        var members = await access.InScopeOf(MemberPermissions.Manage).WholeMembers
            .Where(member => member.Id == keptId || member.Id == goneId)
            .ToDictionaryAsync(member => member.Id, cancellation);
        if (members.Count < 2)
        {
            throw new RuleViolationException(MemberErrors.NotFound);
        }

        return new(members[keptId], members[goneId], await households.Involving([keptId, goneId]).ToListAsync(cancellation));
    }

    private async Task<MergeSheet> CompareAsync(Pair pair, CancellationToken cancellation)
    {
        var fields = await definitions.FieldsAsync(cancellation);
        var plan = new MergePlan(pair.Kept, pair.Gone, fields, clock.Today);
        var questions = plan.Questions();
        foreach (var module in modules)
        {
            questions.AddRange(await module.AskAsync(plan.Kept, plan.Gone, cancellation));
        }

        var objection = plan.Objection(mayMoveLink: actors.May(AccountPermissions.ManageUsers))
            ?? new HouseholdMerge(pair.Kept.Id, pair.Gone.Id).ObjectionTo(pair.Households.Select(household => household.Data));
        return new(plan, questions, objection)
        {
            Kept = MemberSummary.Of(plan.Kept.Id, plan.Kept.Data, fields),
            Gone = MemberSummary.Of(plan.Gone.Id, plan.Gone.Data, fields),
        };
    }

    // The one who goes must be gone before the other takes their number, address or user, each of which is unique.
    private async Task CarryOutAsync(Pair pair, MembersMerged merge, MemberRules rules, CancellationToken cancellation)
    {
        var (kept, gone, _) = pair;
        unitOfWork.Raise(merge);
        await references.MoveAsync(merge, cancellation);
        await MoveHouseholdsAsync(pair, cancellation);
        database.Remove(gone);
        await unitOfWork.SaveAsync(cancellation);

        kept.Absorb(merge.After, [.. merge.Places.Values.Distinct()], rules).ThrowIfFailed();
        if (gone.UserId is { } userId)
        {
            kept.LinkTo(userId).ThrowIfFailed();
            consequences.Add(UserFollows, 1);
        }

        await unitOfWork.PublishEventsAsync(cancellation);
        unitOfWork.Raise(new PersonMerged(kept.Id, gone.Id));
    }

    private async Task MoveHouseholdsAsync(Pair pair, CancellationToken cancellation)
    {
        var people = pair.Households.SelectMany(household => household.Links.Select(link => link.MemberId).Append(household.PayerId));
        await households.RememberAsync([.. people, pair.Kept.Id], cancellation);
        var merge = new HouseholdMerge(pair.Kept.Id, pair.Gone.Id);
        foreach (var household in pair.Households)
        {
            var version = household.Version;
            household.Change(merge.Apply(household.Data), isCorrection: true);
            consequences.Add(HouseholdsFollow, household.Version - version);
        }

        await unitOfWork.SaveAsync(cancellation);
    }

    private sealed record Pair(Member Kept, Member Gone, List<Household> Households);
}
