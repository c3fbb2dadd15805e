using System.Runtime.CompilerServices;
using System.Text.Json;
using Mila.Membership.Import.Application;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Json;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Listing.Application.Export;

internal enum ExportFormat
{
    Csv,
    Xlsx,
    Json,
    Vcf,
    Pdf,
}

/// <summary>The list as a file. A PDF has the columns on screen, and a spreadsheet all that Mila can import again.</summary>
/// <param name="Only">A selection, in place of everyone who matches.</param>
/// <param name="ForPeople">Heads the columns in the reader's language instead of with the fields' keys.</param>
internal sealed record ExportMembers(
    ExportFormat Format, IReadOnlyDictionary<string, string> Parameters, IReadOnlyList<Guid>? Only = null, bool ForPeople = false)
    : IQuery<Download>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Export;

    /// <summary>Gives a spreadsheet only the columns on screen.</summary>
    public bool AsShown { get; init; }
}

internal sealed class ExportMembersHandler(
    ListViews views,
    MemberReader reader,
    Definitions definitions,
    ImportTargets imported,
    TableWriter tables,
    Translator translator,
    ISettings settings,
    ClubClock clock) : IHandler<ExportMembers, Download>
{
    // For thousands of scattered ids PostgreSQL reads the whole table, so chunks are as large as memory comfortably allows.
    private const int ChunkSize = 10_000;

    public async Task<Result<Download>> Handle(ExportMembers request, CancellationToken cancellationToken)
    {
        var view = await views.OpenAsync(request.Parameters, cancellationToken);
        if (view.Faults.Count > 0)
        {
            return view.Faults.ToList();
        }

        var ids = request.Only ?? await view.SortedIds.AllAsync(cancellationToken);
        var fields = await definitions.VisibleFieldsAsync(cancellationToken);
        var name = $"{translator["Members"]}-{clock.Today:O}.{request.Format.WireName()}".ToLowerInvariant();
        var members = ChunksAsync(ids, cancellationToken).SelectMany(chunk => chunk);
        return request.Format switch
        {
            ExportFormat.Json => new Download(name, "application/json", (output, cancellation) =>
                JsonSerializer.SerializeAsync(
                    output, members.Select(member => MemberJson.Of(member.Id, member.Data, fields)), WireJson.Options, cancellation)),
            ExportFormat.Vcf => new(name, "text/vcard; charset=utf-8", (output, cancellation) =>
                VCards.WriteAsync(members, fields, output, cancellation)),
            _ => await TableAsync(request, name, view, ids, cancellationToken),
        };
    }

    private async Task<Download> TableAsync(
        ExportMembers request, string name, ListView view, IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        var format = Enum.Parse<TableFormat>(request.Format.ToString());
        var columns = request.AsShown || format == TableFormat.Pdf
            ? await views.ShownColumnsAsync(view, cancellation)
            : [.. view.Columns.Where(column => column.Use.HasFlag(ColumnUse.Exported))];
        var title = format == TableFormat.Pdf ? $"{settings.Get(ClubSettings.Name)} {translator["Members"]}".Trim() : translator["Members"];
        var headers = ExportHeaders.Of(columns, request.ForPeople || format == TableFormat.Pdf, imported, translator);
        var table = new TableExport(title, clock.Today, headers, RowsAsync(view, columns, ids, cancellation));
        return new(name, format.ContentType(), async (output, token) =>
            (await tables.WriteAsync(format, table, output, token)).ThrowIfFailed());
    }

    private async IAsyncEnumerable<IReadOnlyList<object?>> RowsAsync(
        ListView view, IReadOnlyList<ListColumn> columns, IReadOnlyList<Guid> ids, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await foreach (var members in ChunksAsync(ids, cancellation))
        {
            foreach (var cells in await view.CellsAsync(columns, members, cancellation))
            {
                yield return Array.ConvertAll(cells, cell => cell.Value is Phrase phrase ? translator[phrase] : cell.Value);
            }
        }
    }

    private async IAsyncEnumerable<IReadOnlyList<MemberRecord>> ChunksAsync(
        IReadOnlyList<Guid> ids, [EnumeratorCancellation] CancellationToken cancellation)
    {
        foreach (var chunk in ids.Chunk(ChunkSize))
        {
            yield return await reader.LoadAsync(MemberPermissions.Export, chunk, cancellation);
        }
    }
}
