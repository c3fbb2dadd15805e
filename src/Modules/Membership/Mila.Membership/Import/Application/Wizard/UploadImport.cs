using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application.Wizard;

/// <summary>
/// Keeps a file for its previews, with the columns mapped as a person mapped them before. A file that is no list is not kept.
/// </summary>
internal sealed record UploadImport(string FileName, byte[] Content) : ICommand<MemberImport>
{
    public Permission Permission => MemberPermissions.Import;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class UploadImportHandler(
    MembershipDbContext database, Definitions definitions, ImportTargets targets, ImportHistory history)
    : IHandler<UploadImport, MemberImport>
{
    private const int ImportsRemembered = 20;

    public async Task<Result<MemberImport>> Handle(UploadImport request, CancellationToken cancellationToken)
    {
        var fields = await definitions.FieldsAsync(cancellationToken);
        var earlier = await database.Set<MemberImport>()
            .Where(import => import.State == ImportState.Done)
            .OrderByDescending(import => import.Id).Take(ImportsRemembered)
            .Select(import => import.Options)
            .ToListAsync(cancellationToken);
        var choices = earlier.SelectMany(options => options.Columns).DistinctBy(choice => choice.Key).ToList();

        using var file = new MemoryStream(request.Content);
        var table = targets.Open(file, fields, choices.Select(choice => choice.Key), null, cancellationToken).Value;
        var remembered = choices
            .Where(choice => table.Columns.Any(column => column.Header == choice.Key))
            .Where(
                choice => choice.Value is ImportOptions.Ignore or ImportOptions.NewField || targets.Find(choice.Value, fields) is not null);

        var options = new ImportOptions { IsOnPage = true, Columns = remembered.ToDictionary() };
        var import = await history.AddAsync(request.FileName, options, cancellationToken);
        await history.StoreAsync(import.Id, ImportFileKind.Upload, request.Content, cancellationToken);
        return import;
    }
}
