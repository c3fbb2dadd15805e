using MediatR;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Audit.Application;

internal sealed record NoteExport(string FileName) : ICommand
{
    public static Permission Note { get; } = Permission.ForUsers("audit.note_export");

    public Permission Permission => Note;
}

internal sealed class NoteExportHandler(Journal journal) : IHandler<NoteExport>
{
    public async Task<Result<Unit>> Handle(NoteExport request, CancellationToken cancellationToken)
    {
        await journal.WriteAsync([new(Topic.Exports, null, Phrase.Of("File {0} exported", request.FileName))], cancellationToken);
        return Result.Done;
    }
}
