using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>Keeps a file for its preview. One that no naming of columns could make readable is refused.</summary>
internal sealed record UploadStatement(string FileName, byte[] Content) : ICommand<Guid>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed record GetStatementUpload(Guid Id, IReadOnlyDictionary<string, string>? Columns) : IQuery<UploadedStatement>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <param name="Table">Of its first table, if it has one.</param>
internal sealed record UploadedStatement(StatementUpload Upload, TableReading? Table);

/// <summary>Imports an upload and forgets the file.</summary>
internal sealed record ImportStatementUpload(Guid Id, IReadOnlyDictionary<string, string>? Columns) : ICommand<StatementReport>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class StatementUploadHandler(PaymentsDbContext database, StatementReader reader, ISender sender, ClubClock clock)
    : IHandler<UploadStatement, Guid>, IHandler<GetStatementUpload, UploadedStatement>, IHandler<ImportStatementUpload, StatementReport>
{
    private static readonly Error Gone = Error.NotFound(Phrase.Of("This file has been imported, or is more than a day old."));

    public async Task<Result<Guid>> Handle(UploadStatement request, CancellationToken cancellationToken)
    {
        var files = await reader.ReadAsync(request.Content, null, cancellationToken);
        if (files.TrueForAll(file => file.Table is null) && StatementChecks.ReasonToRefuse(files) is { } refusal)
        {
            return refusal;
        }

        var upload = new StatementUpload(Ids.Next(), TypedText.Line(request.FileName) ?? "", request.Content, clock.Now);
        database.StatementUploads.Add(upload);
        return upload.Id;
    }

    public async Task<Result<UploadedStatement>> Handle(GetStatementUpload request, CancellationToken cancellationToken)
    {
        if (await Upload(request.Id).AsNoTracking().SingleOrDefaultAsync(cancellationToken) is not { } upload)
        {
            return Gone;
        }

        // The columns stay on offer even if the chosen ones make the table unreadable.
        var tables = (await reader.ReadAsync(upload.Content, null, cancellationToken)).Select(file => file.Table).OfType<TableReading>();
        var table = tables.OrderBy(each => each.Question is null).FirstOrDefault();
        return new UploadedStatement(upload, table is null ? null : table with { Mapping = request.Columns ?? table.Mapping });
    }

    public async Task<Result<StatementReport>> Handle(ImportStatementUpload request, CancellationToken cancellationToken)
    {
        if (await Upload(request.Id).Select(upload => upload.Content).SingleOrDefaultAsync(cancellationToken) is not { } content)
        {
            return Gone;
        }

        await Upload(request.Id).ExecuteDeleteAsync(cancellationToken);
        return await sender.Send(new ImportStatement(content, Columns: request.Columns), cancellationToken);
    }

    private IQueryable<StatementUpload> Upload(Guid id) => database.StatementUploads.Where(upload => upload.Id == id);
}
