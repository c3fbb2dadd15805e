using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

/// <summary>Newest first.</summary>
internal sealed record ListMailings(Paging Paging) : IQuery<Paged<MailingRow>>, IReadsThroughScope
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed record MailingRow(Guid Id, string Subject, DateTimeOffset? SentAt, int MemberCount);

internal sealed record GetMailing(Guid Id, Paging Results) : IQuery<MailingView>, IAboutMailing
{
    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => Id;
}

internal sealed record MailingView(Mailing Mailing, IReadOnlyList<AttachedFile> Files, MailCounts Counts, Paged<MailResult> Results)
{
    /// <summary>Those that it may be addressed to.</summary>
    public required IReadOnlyList<Group> Groups { get; init; }

    /// <summary>Null unless the recipients were chosen in the member list.</summary>
    public int? SelectedCount { get; init; }

    /// <summary>Null for a draft.</summary>
    public RecipientCounts? Reached { get; init; }

    /// <summary>The address of the head who wrote it.</summary>
    public string? ReplyTo { get; init; }
}

internal sealed record AttachedFile(Guid Id, string Name, int Size);

internal sealed record ListPlaceholders : IQuery<List<Placeholder>>, IReadsThroughScope
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed class ReadMailingsHandler(MailingLoader loader, MailingAudience audience, MemberAccess access, IMailHistory history)
    : IHandler<ListMailings, Paged<MailingRow>>, IHandler<GetMailing, MailingView>, IHandler<ListPlaceholders, List<Placeholder>>
{
    public async Task<Result<Paged<MailingRow>>> Handle(ListMailings request, CancellationToken cancellationToken)
    {
        var inScope = access.InScopeOf(request.Permission);
        var members = inScope.Members;
        var mailings = loader.InScope.OrderByDescending(mailing => mailing.Id);
        var rows = inScope.IsEveryone
            ? mailings.Select(mailing => new MailingRow(mailing.Id, mailing.Subject, mailing.SentAt, mailing.MemberCount))
            : mailings.Select(mailing => new MailingRow(
                mailing.Id, mailing.Subject, mailing.SentAt, members.Count(member => mailing.ReachedIds!.Contains(member.Id))));
        return await rows.ToPageAsync(request.Paging, cancellationToken);
    }

    public async Task<Result<MailingView>> Handle(GetMailing request, CancellationToken cancellationToken)
    {
        var mailing = await loader.ReadAsync(request.Id, cancellationToken);
        var mail = await audience.MailOfAsync(mailing, cancellationToken);
        return new MailingView(
            mailing,
            await loader.FilesOf(mailing.Id).Select(file => new AttachedFile(file.Id, file.Name, file.Size)).ToListAsync(cancellationToken),
            await history.CountAsync(mail, cancellationToken),
            await history.ListAsync(mail, request.Results, cancellationToken))
        {
            Groups = await audience.GroupsAsync(mailing.HeadId, cancellationToken),
            SelectedCount = mailing.SelectedIds is { } selected ? (await audience.NarrowAsync(selected, cancellationToken)).Length : null,
            Reached = mailing.SentAt is null ? null : await audience.CountSentAsync(mailing, cancellationToken),
            ReplyTo = (await loader.ReplyAddressAsync(mailing, cancellationToken))?.Address,
        };
    }

    public async Task<Result<List<Placeholder>>> Handle(ListPlaceholders request, CancellationToken cancellationToken) =>
        await loader.PlaceholdersAsync(cancellationToken);
}
