using MediatR;
using Mila.Audit.Domain;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Audit.Application;

internal sealed record NoteExport(string FileName, Guid? SubjectId = null) : ICommand
{
    public static Permission Note { get; } = Permission.ForUsers("audit.note_export");

    public Permission Permission => Note;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class NoteExportHandler(EntryWriter writer) : IHandler<NoteExport>
{
    public async Task<Result<Unit>> Handle(NoteExport request, CancellationToken cancellationToken)
    {
        HistoryEntry entry = request.SubjectId is { } subject
            ? new(AuditTopics.Exports, subject, Phrase.Of("File downloaded"), new Change(Phrase.Of("Name"), null, request.FileName))
            : new(AuditTopics.Exports, null, Phrase.Of("File {0} exported", request.FileName));
        await writer.WriteAsync([entry], cancellationToken);
        return Result.Done;
    }
}
