using FluentValidation;
using MediatR;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

/// <summary>Creates or changes a draft. With neither members nor a group, it is for all active members.</summary>
internal sealed record SaveMailing(Guid? Id, string? Subject, string? Text) : ICommand<Guid>
{
    /// <summary>Only for a new draft.</summary>
    public IReadOnlyList<Guid>? MemberIds { get; init; }

    public Guid? GroupId { get; init; }

    public bool IsOfficial { get; init; }

    public Permission Permission => MailingPermissions.Manage;
}

internal sealed record DeleteDraft(Guid Id) : ICommand
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed class SaveMailingValidator : AbstractValidator<SaveMailing>
{
    public SaveMailingValidator()
    {
        RuleFor(request => request.Subject).Required().AtMost(Mailing.MaxSubjectLength);
        RuleFor(request => request.Text).Required().AtMost(Mailing.MaxTextLength);
    }
}

internal sealed class SaveMailingHandler(MembershipDbContext database, MailingLoader loader, Definitions definitions)
    : IHandler<SaveMailing, Guid>, IHandler<DeleteDraft>
{
    public async Task<Result<Guid>> Handle(SaveMailing request, CancellationToken cancellationToken)
    {
        if (request.GroupId is { } groupId && (await definitions.GroupsAsync(cancellationToken)).All(group => group.Id != groupId))
        {
            return Error.Invalid("group_id", "unknown_group", Phrase.Of("There is no such group."));
        }

        var mailing = request.Id is { } id
            ? await loader.LockDraftAsync(id, cancellationToken)
            : database.Add(new Mailing { SelectedIds = request.MemberIds?.ToArray() }).Entity;
        mailing.Write(request.Subject, request.Text, request.GroupId, request.IsOfficial);
        return (await loader.TemplateAsync(mailing, cancellationToken)).Map(_ => mailing.Id);
    }

    public async Task<Result<Unit>> Handle(DeleteDraft request, CancellationToken cancellationToken)
    {
        database.Remove(await loader.LockDraftAsync(request.Id, cancellationToken));
        return Result.Done;
    }
}
