using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Joining.Application;

/// <summary>Creates the member from the answers as the staff have corrected them, and tells the applicant.</summary>
/// <param name="Extras">Laid over those that the applicant gave. An empty one takes theirs back.</param>
internal sealed record ApproveJoinRequest(Guid Id, MemberInput Input, IReadOnlyDictionary<string, string>? Extras = null) : ICommand<Guid>
{
    public Permission Permission => JoinPermissions.Decide;

    /// <summary>One for each relative in the request. All become members, in one household, or none does.</summary>
    public IReadOnlyList<RelativeDecision> Relatives { get; init; } = [];
}

/// <param name="Message">Goes into the mail to the applicant.</param>
internal sealed record RejectJoinRequest(Guid Id, string? Message) : ICommand
{
    public const int MaxMessageLength = 2000;

    public Permission Permission => JoinPermissions.Decide;
}

internal sealed class RejectJoinRequestValidator : AbstractValidator<RejectJoinRequest>
{
    public RejectJoinRequestValidator() => RuleFor(request => request.Message).AtMost(RejectJoinRequest.MaxMessageLength);
}

internal sealed class DecideJoinRequestHandler(
    MembershipDbContext database,
    ISender sender,
    FamilyAdmission family,
    IMailQueue queue,
    JoinMails mails,
    SealedAnswers sealedAnswers,
    IEnumerable<IJoinSection> sections,
    ActorContext actors,
    ClubClock clock) : IHandler<ApproveJoinRequest, Guid>, IHandler<RejectJoinRequest>
{
    public async Task<Result<Guid>> Handle(ApproveJoinRequest request, CancellationToken cancellationToken)
    {
        var open = await LockOpenAsync(request.Id, cancellationToken);
        if (!open.Relatives.Select(relative => relative.Number).SequenceEqual(request.Relatives.Select(each => each.Answers.Number)))
        {
            return Error.Conflict("relatives_undecided", Phrase.Of("The request names other family members. Open it again."));
        }

        var given = sealedAnswers.ExtrasOf(open);
        var extras = (request.Extras ?? given).UnionBy(given, extra => extra.Key)
            .Where(extra => !string.IsNullOrWhiteSpace(extra.Value))
            .ToDictionary();
        if (await ObjectionsAsync(extras, request.Relatives, cancellationToken) is [_, ..] objections)
        {
            return objections;
        }

        var memberId = (await sender.Send(new CreateMember(request.Input, extras), cancellationToken)).Value;
        var member = (await sender.Send(new GetMember(memberId), cancellationToken)).Value;
        var relativeIds = await family.AdmitAsync(member, extras, request.Relatives, cancellationToken);
        open.Approve(memberId, relativeIds, actors.Current, clock.Now);
        var relatives = (await sender.Send(new GetMembers(relativeIds), cancellationToken)).Value;
        List<Phrase> terms = [];
        foreach (var section in sections.OrderBy(section => section.Order))
        {
            terms.AddRange(await section.WelcomeAsync([member, .. relatives], cancellationToken));
        }

        await queue.EnqueueAsync(mails.Approval(open, member, relatives, terms), cancellationToken);
        return memberId;
    }

    public async Task<Result<Unit>> Handle(RejectJoinRequest request, CancellationToken cancellationToken)
    {
        var open = await LockOpenAsync(request.Id, cancellationToken);
        open.Reject(actors.Current, clock.Now);
        await queue.EnqueueAsync(mails.Rejection(open, TypedText.Lines(request.Message)), cancellationToken);
        return Result.Done;
    }

    private async Task<List<Error>> ObjectionsAsync(
        Dictionary<string, string> extras, IReadOnlyList<RelativeDecision> relatives, CancellationToken cancellation)
    {
        List<Error?> objections = [];
        foreach (var section in sections)
        {
            objections.Add(await section.ObjectionToApprovalAsync(extras, cancellation));
            foreach (var (answers, _) in relatives.Where(relative => relative.Input is not null))
            {
                objections.Add(await section.ObjectionToApprovalAsync(answers.Extras, cancellation) is { } own ? answers.Own(own) : null);
            }
        }

        return [.. objections.OfType<Error>()];
    }

    private async Task<JoinRequest> LockOpenAsync(Guid id, CancellationToken cancellation)
    {
        var found = await database.Set<JoinRequest>().FromSql($"SELECT * FROM membership.join_requests WHERE id = {id} FOR UPDATE")
            .SingleOrDefaultAsync(cancellation) ?? throw new RuleViolationException(JoinRequest.NotFound);
        found.CheckOpen().ThrowIfFailed();
        return found;
    }
}
