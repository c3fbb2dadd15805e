using MediatR;
using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Offices.Application;

internal sealed record ExportOffices(ListOffices List, TableFormat Format) : IQuery<Download>
{
    public Permission Permission => OfficePermissions.ReadAll;
}

internal sealed class ExportOfficesHandler(ISender sender, TableWriter tables, Translator translator, ClubClock clock)
    : IHandler<ExportOffices, Download>
{
    public async Task<Result<Download>> Handle(ExportOffices request, CancellationToken cancellationToken)
    {
        var offices = (await sender.Send(request.List, cancellationToken)).Value;
        var day = request.List.Day ?? clock.Today;
        var table = new TableExport(
            translator["Offices and honours"],
            day,
            [
                translator["Office or honour"], translator["Designation"], translator["Member number"], translator["Name"],
                translator["First day"], translator["Last day"], translator["Remark"],
            ],
            offices.Select(RowOf).ToAsyncEnumerable());
        return new Download(
            $"{table.Title}-{day:O}{request.Format.FileExtension()}".Replace(' ', '-').ToLowerInvariant(),
            request.Format.ContentType(),
            async (output, cancellation) => (await tables.WriteAsync(request.Format, table, output, cancellation)).ThrowIfFailed());
    }

    private IReadOnlyList<object?> RowOf(HeldOffice office)
    {
        var remark = office.NeverBegan ? office.Period : office.ReasonForEnd;
        return
        [
            translator[office.Data.KindLabel], office.Data.Title, office.Holder.MemberNumber, office.Holder.Name,
            office.Data.Since, office.NeverBegan ? null : office.LastDay, remark is null ? null : translator[remark],
        ];
    }
}
