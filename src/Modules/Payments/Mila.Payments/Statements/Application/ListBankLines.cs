using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>The lines that wait for a person, suggestions first; or the booked ones, newest first.</summary>
internal sealed record ListBankLines(bool Waiting, Paging Paging, Guid? Only = null) : IQuery<Paged<ShownLine>>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed record ShownLine(BankLine Line, IReadOnlyList<Addressee> Payers);

internal sealed class ListBankLinesHandler(PaymentsDbContext database, ISender sender) : IHandler<ListBankLines, Paged<ShownLine>>
{
    public async Task<Result<Paged<ShownLine>>> Handle(ListBankLines request, CancellationToken cancellationToken)
    {
        var listed = request.Waiting
            ? database.BankLines.Matching(new WaitingLines())
            : database.BankLines.Where(line => line.Status == LineStatus.Booked);
        var lines = await listed.AsNoTracking()
            .Where(line => request.Only == null || line.Id == request.Only)
            .OrderBy(line => line.Status)
            .ThenByDescending(line => line.BookedOn)
            .ThenByDescending(line => line.Id)
            .ToPageAsync(request.Paging, cancellationToken);
        Guid[] ids = [.. lines.Items.SelectMany(line => line.MemberIds).Distinct()];
        var payers = (await sender.Send(new GetAddressees(ids), cancellationToken)).Value;
        return lines.Map(line => new ShownLine(line, [.. payers.Where(payer => line.MemberIds.Contains(payer.Id))]));
    }
}
