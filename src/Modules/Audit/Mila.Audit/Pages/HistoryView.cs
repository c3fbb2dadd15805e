using MediatR;
using Mila.Audit.Application;
using Mila.SharedKernel.History;

namespace Mila.Audit.Pages;

internal sealed class HistoryView(ISender sender) : IHistoryView
{
    public async Task<Fragment> LoadAsync(Guid subjectId, CancellationToken cancellation) =>
        new("/Pages/_History.cshtml", (await sender.Send(new SearchLog(new(), SubjectId: subjectId), cancellation)).Value);
}
