using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Audit.Application;

/// <summary>Whatever answers with a file is an export, so a new kind of export is logged from its first day.</summary>
internal sealed class NoteExportsBehavior<TRequest, TResponse>(ActorContext actors, BackgroundSender sender)
    : IPipelineBehavior<TRequest, TResponse>
    where TRequest : IUseCase
{
    public async Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
    {
        var response = await next(cancellationToken);
        if (response is Result<Download> { Failed: false } file && actors.May(NoteExport.Note))
        {
            var note = new NoteExport(file.Value.FileName, file.Value.SubjectId);
            (await sender.SendAsync(actors.Current, note, cancellationToken)).ThrowIfFailed();
        }

        return response;
    }
}
