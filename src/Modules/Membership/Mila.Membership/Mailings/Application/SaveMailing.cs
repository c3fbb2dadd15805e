using FluentValidation;
using MediatR;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

/// <summary>Creates or changes a draft. With neither members nor a group, it is for all active members, or a head's own.</summary>
internal sealed record SaveMailing(Guid? Id, string? Subject, string? Text) : ICommand<Guid>, IAboutMailing
{
    /// <summary>Only for a new draft.</summary>
    public IReadOnlyList<Guid>? MemberIds { get; init; }

    public Guid? GroupId { get; init; }

    public bool IsOfficial { get; init; }

    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => Id;
}

internal sealed record DeleteDraft(Guid Id) : ICommand, IAboutMailing
{
    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => Id;
}

internal sealed class SaveMailingValidator : AbstractValidator<SaveMailing>
{
    public SaveMailingValidator()
    {
        RuleFor(request => request.Subject).Required().AtMost(Mailing.MaxSubjectLength);
        RuleFor(request => request.Text).Required().AtMost(Mailing.MaxTextLength);
    }
}

internal sealed class SaveMailingHandler(MembershipDbContext database, MailingLoader loader, MailingAudience audience)
    : IHandler<SaveMailing, Guid>, IHandler<DeleteDraft>
{
    public async Task<Result<Guid>> Handle(SaveMailing request, CancellationToken cancellationToken)
    {
        var mailing = request.Id is { } id
            ? await loader.LockDraftAsync(id, cancellationToken)
            : await AddAsync(request, cancellationToken);
        var groups = await audience.GroupsAsync(mailing.HeadId, cancellationToken);
        if (mailing.HeadId is not null && groups.Count == 0)
        {
            return Error.Conflict("no_groups", Phrase.Of("This mailing has no recipients."));
        }

        if (request.GroupId is { } groupId && groups.TrueForAll(group => group.Id != groupId))
        {
            return Error.Invalid("group_id", "unknown_group", Phrase.Of("There is no such group."));
        }

        mailing.Write(request.Subject, request.Text, request.GroupId, request.IsOfficial).ThrowIfFailed();
        return (await loader.TemplateAsync(mailing, cancellationToken)).Map(_ => mailing.Id);
    }

    public async Task<Result<Unit>> Handle(DeleteDraft request, CancellationToken cancellationToken)
    {
        database.Remove(await loader.LockDraftAsync(request.Id, cancellationToken));
        return Result.Done;
    }

    private async Task<Mailing> AddAsync(SaveMailing request, CancellationToken cancellation)
    {
        var selected = request.MemberIds is { } ids ? await audience.NarrowAsync(ids, cancellation) : null;
        return database.Add(new Mailing { SelectedIds = selected, HeadId = loader.ActingHead }).Entity;
    }
}
