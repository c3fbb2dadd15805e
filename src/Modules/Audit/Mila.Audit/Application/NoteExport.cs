using MediatR;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Audit.Application;

internal sealed record NoteExport(string FileName) : ICommand
{
    public Permission Permission => Permission.ForUsers("audit.note_export");
}

internal sealed class NoteExportHandler(Journal journal) : IHandler<NoteExport>
{
    public async Task<Result<Unit>> Handle(NoteExport request, CancellationToken cancellationToken)
    {
        await journal.WriteAsync([new(Topic.Exports, null, Phrase.Of("File {0} exported", request.FileName))], cancellationToken);
        return Result.Done;
    }
}

/// <summary>Whatever answers with a file is an export, so a new kind of export is logged from its first day.</summary>
internal sealed class NoteExportsBehavior<TRequest, TResponse>(ActorContext actors, BackgroundSender sender)
    : IPipelineBehavior<TRequest, TResponse>
    where TRequest : IUseCase
{
    public async Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
    {
        var response = await next(cancellationToken);
        if (
            response is Result<Download> { Failed: false } file
            && new NoteExport(file.Value.FileName) is var note
            && actors.May(note.Permission))
        {
            (await sender.SendAsync(actors.Current, note, cancellationToken)).ThrowIfFailed();
        }

        return response;
    }
}
