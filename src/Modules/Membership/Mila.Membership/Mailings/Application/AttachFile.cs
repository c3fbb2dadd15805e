using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

internal sealed record AttachFile(Guid MailingId, string? Name, string? ContentType, byte[] Content) : ICommand, IAboutMailing
{
    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => MailingId;
}

internal sealed record DetachFile(Guid MailingId, Guid FileId) : ICommand, IAboutMailing
{
    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => MailingId;
}

internal sealed class AttachFileHandler(MembershipDbContext database, MailingLoader loader) : IHandler<AttachFile>, IHandler<DetachFile>
{
    private const int MaxNameLength = 200;

    public async Task<Result<Unit>> Handle(AttachFile request, CancellationToken cancellationToken)
    {
        var mailing = await loader.LockDraftAsync(request.MailingId, cancellationToken);
        if (TypedText.Line(request.Name?.Split('/', '\\')[^1]) is not { } name || request.Content.Length == 0)
        {
            return Error.Invalid("file", "required", Phrase.Of("Please choose a file that is not empty."));
        }

        if (name.Length > MaxNameLength)
        {
            return FieldErrors.TooLong("file", MaxNameLength);
        }

        var sizes = await loader.FilesOf(mailing.Id).Select(file => file.Size).ToListAsync(cancellationToken);
        if (sizes.Count >= MailingFile.MaxCount || sizes.Sum() + request.Content.Length > MailingFile.MaxBytes)
        {
            return MailingFile.TooMuch;
        }

        database.Add(
            new MailingFile(
                Ids.Next(), mailing.Id, name, TypedText.Line(request.ContentType) ?? "", request.Content.Length, request.Content));
        return Result.Done;
    }

    public async Task<Result<Unit>> Handle(DetachFile request, CancellationToken cancellationToken)
    {
        var mailing = await loader.LockDraftAsync(request.MailingId, cancellationToken);
        await loader.FilesOf(mailing.Id).Where(file => file.Id == request.FileId).ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
