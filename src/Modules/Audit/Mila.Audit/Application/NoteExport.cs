using MediatR;
using Mila.Audit.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Audit.Application;

internal sealed record NoteExport(string FileName) : ICommand
{
    public static Permission Note { get; } = Permission.ForUsers("audit.note_export");

    public Permission Permission => Note;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class NoteExportHandler(EntryWriter writer) : IHandler<NoteExport>
{
    public async Task<Result<Unit>> Handle(NoteExport request, CancellationToken cancellationToken)
    {
        await writer.WriteAsync([new(AuditTopics.Exports, null, Phrase.Of("File {0} exported", request.FileName))], cancellationToken);
        return Result.Done;
    }
}
