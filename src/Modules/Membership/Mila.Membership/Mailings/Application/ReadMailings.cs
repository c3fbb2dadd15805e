using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

/// <summary>Newest first.</summary>
internal sealed record ListMailings(Paging Paging) : IQuery<Paged<MailingRow>>
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed record MailingRow(Guid Id, string Subject, DateTimeOffset? SentAt, int MemberCount);

internal sealed record GetMailing(Guid Id, Paging Results) : IQuery<MailingView>
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed record MailingView(Mailing Mailing, IReadOnlyList<AttachedFile> Files, MailCounts Counts, Paged<MailResult> Results);

internal sealed record AttachedFile(Guid Id, string Name, int Size);

internal sealed record ListPlaceholders : IQuery<List<Placeholder>>
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed class ReadMailingsHandler(MembershipDbContext database, MailingLoader loader, IMailHistory history)
    : IHandler<ListMailings, Paged<MailingRow>>, IHandler<GetMailing, MailingView>, IHandler<ListPlaceholders, List<Placeholder>>
{
    public async Task<Result<Paged<MailingRow>>> Handle(ListMailings request, CancellationToken cancellationToken) =>
        await database.Set<Mailing>().OrderByDescending(mailing => mailing.Id)
            .Select(mailing => new MailingRow(mailing.Id, mailing.Subject, mailing.SentAt, mailing.MemberCount))
            .ToPageAsync(request.Paging, cancellationToken);

    public async Task<Result<MailingView>> Handle(GetMailing request, CancellationToken cancellationToken) => new MailingView(
        await loader.ReadAsync(request.Id, cancellationToken),
        await loader.FilesOf(request.Id).Select(file => new AttachedFile(file.Id, file.Name, file.Size)).ToListAsync(cancellationToken),
        await history.CountAsync(request.Id, cancellationToken),
        await history.ListAsync(request.Id, request.Results, cancellationToken));

    public async Task<Result<List<Placeholder>>> Handle(ListPlaceholders request, CancellationToken cancellationToken) =>
        await loader.PlaceholdersAsync(cancellationToken);
}
