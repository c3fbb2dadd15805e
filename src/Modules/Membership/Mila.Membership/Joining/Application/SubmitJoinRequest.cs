using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Joining.Application;

/// <summary>Stores a request and mails the link that confirms it. The answer is the same for a member, a stranger and a robot.</summary>
/// <param name="Typed">By the names of the form's inputs.</param>
/// <param name="Client">The network address that it came from.</param>
internal sealed record SubmitJoinRequest(IReadOnlyDictionary<string, string> Typed, string Client) : ICommand
{
    public const string Consent = "consent";

    /// <summary>People do not see this input; robots fill it in.</summary>
    public const string Honeypot = "homepage_url";

    public const int MaxPerMailboxADay = 4;
    public const int MaxPerClientAnHour = 20;
    public const int MaxUnconfirmedAnHour = 100;

    public Permission Permission => JoinPermissions.Apply;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class SubmitJoinRequestHandler(
    MembershipDbContext database,
    DatabaseSession session,
    ISender sender,
    Definitions definitions,
    IEnumerable<IJoinSection> sections,
    IEnumerable<IRelativeSection> relativeSections,
    IMailQueue queue,
    JoinMails mails,
    SealedAnswers sealedAnswers,
    ClubClock clock) : IHandler<SubmitJoinRequest>
{
    public async Task<Result<Unit>> Handle(SubmitJoinRequest request, CancellationToken cancellationToken)
    {
        var form = (await sender.Send(new GetJoinForm(), cancellationToken)).Value;
        if (!string.IsNullOrEmpty(request.Typed.GetValueOrDefault(SubmitJoinRequest.Honeypot)))
        {
            return Result.Done;
        }

        var token = SecretToken.New();
        var answers = (await CheckAsync(form, request.Typed, cancellationToken)).Value;
        var submitted = JoinRequest.Submit(sealedAnswers.Seal(answers), form.PrivacyText, token, request.Client, clock.Now);

        await session.LockAsync("membership.join_requests", cancellationToken);
        if (await IsCrowdedAsync(submitted, cancellationToken))
        {
            return new Error(
                ErrorKind.TooManyAttempts, "too_many_attempts", Phrase.Of("Too many requests have come in. Please try again in an hour."));
        }

        // Silently: a refusal would tell that this address has applied.
        if (!await IsMailboxFloodedAsync(submitted, cancellationToken))
        {
            database.Add(submitted);
            await queue.EnqueueAsync(mails.Confirmation(submitted, token), cancellationToken);
        }

        return Result.Done;
    }

    private async Task<Result<Dictionary<string, string>>> CheckAsync(
        JoinForm form, IReadOnlyDictionary<string, string> typed, CancellationToken cancellation)
    {
        var rules = await definitions.RulesAsync(cancellation);
        var own = form.Check(PersonAnswers.Applicant(typed), rules);
        var (errors, answers) = (own.Errors.ToList(), own.Failed ? [] : own.Value);
        foreach (var section in sections.OrderBy(section => section.Order))
        {
            var extras = await section.AcceptAsync(JoinRequest.ExtrasOf(typed), cancellation);
            errors.AddRange(extras.Errors);
            foreach (var (key, value) in extras.Failed ? [] : extras.Value)
            {
                answers[JoinRequest.ExtrasPrefix + key] = value;
            }
        }

        var relatives = form.TakesRelatives ? PersonAnswers.Relatives(typed) : [];
        foreach (var relative in relatives)
        {
            var accepted = await CheckRelativeAsync(form, relative, rules, cancellation);
            errors.AddRange(accepted.Errors.Select(relative.Own));
            foreach (var (key, value) in accepted.Failed ? [] : accepted.Value)
            {
                answers[relative.Prefix + key] = value;
            }
        }

        if (typed.Keys.Count(PersonAnswers.IsOfRelative) > relatives.Sum(relative => relative.Values.Count))
        {
            errors.Add(Error.Invalid(
                null, "relatives_not_taken", Phrase.Of("The form does not take these family members. Please apply for them separately.")));
        }

        if (typed.GetValueOrDefault(SubmitJoinRequest.Consent) != "true")
        {
            errors.Add(
                Error.Invalid(SubmitJoinRequest.Consent, "required", Phrase.Of("Please confirm that you have read the privacy notice.")));
        }

        return errors.Count > 0 ? errors : answers;
    }

    private async Task<Result<Dictionary<string, string>>> CheckRelativeAsync(
        JoinForm form, PersonAnswers relative, MemberRules rules, CancellationToken cancellation)
    {
        var own = form.CheckRelative(relative, rules);
        var (errors, answers) = (own.Errors.ToList(), own.Failed ? [] : own.Value);
        foreach (var section in relativeSections)
        {
            var extras = await section.AcceptRelativeAsync(relative.Extras, cancellation);
            errors.AddRange(extras.Errors);
            foreach (var (key, value) in extras.Failed ? [] : extras.Value)
            {
                answers[JoinRequest.ExtrasPrefix + key] = value;
            }
        }

        return errors.Count > 0 ? errors : answers;
    }

    private async Task<bool> IsCrowdedAsync(JoinRequest submitted, CancellationToken cancellation)
    {
        var since = clock.Now.AddHours(-1);
        var recent = database.Set<JoinRequest>().Where(other => other.CreatedAt > since);
        return await recent.CountAsync(other => other.ClientHash == submitted.ClientHash, cancellation)
                >= SubmitJoinRequest.MaxPerClientAnHour
            || await recent.CountAsync(other => other.Status == JoinStatus.Unconfirmed, cancellation)
                >= SubmitJoinRequest.MaxUnconfirmedAnHour;
    }

    // Confirmed requests do not count: a parent may enrol any number of children.
    private async Task<bool> IsMailboxFloodedAsync(JoinRequest submitted, CancellationToken cancellation)
    {
        var since = clock.Now.AddDays(-1);
        return await database.Set<JoinRequest>().CountAsync(
            other => other.CreatedAt > since && other.Mailbox == submitted.Mailbox && other.Status == JoinStatus.Unconfirmed,
            cancellation) >= SubmitJoinRequest.MaxPerMailboxADay;
    }
}
