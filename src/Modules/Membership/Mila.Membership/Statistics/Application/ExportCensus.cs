using MediatR;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Statistics.Application;

/// <summary>The whole club's census, followed by each group's.</summary>
internal sealed record ExportCensus(DateOnly Day, TableFormat Format) : IQuery<Download>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;
}

internal sealed class ExportCensusHandler(ISender sender, GroupsInScope groups, TableWriter tables, Translator translator)
    : IHandler<ExportCensus, Download>
{
    public async Task<Result<Download>> Handle(ExportCensus request, CancellationToken cancellationToken)
    {
        var whole = groups.AreAll ? translator["Whole club"] : translator["Your groups"];
        List<(string Name, Census Census)> parts =
        [
            (whole, (await sender.Send(new GetCensus(request.Day), cancellationToken)).Value),
        ];
        foreach (var group in await groups.ListAsync(cancellationToken))
        {
            parts.Add((group.Name, (await sender.Send(new GetCensus(request.Day, group.Id), cancellationToken)).Value));
        }

        var genders = parts[0].Census.Genders;
        var rows = parts.SelectMany(part => part.Census.Years, IReadOnlyList<object?> (part, year) =>
        [
            part.Name,
            year,
            .. genders.Select(gender => (object)part.Census.Count(cell => cell.BirthYear == year && cell.Gender == gender)),
            part.Census.Count(cell => cell.BirthYear == year),
        ]);
        var table = new TableExport(
            translator["Census"],
            request.Day,
            [
                translator["Group"],
                translator["Birth year"],
                .. genders.Select(gender => gender ?? translator["Not known"]),
                translator["Total"],
            ],
            rows.ToAsyncEnumerable());
        return new Download(
            $"{table.Title}-{request.Day:O}{request.Format.FileExtension()}".ToLowerInvariant(),
            request.Format.ContentType(),
            async (output, cancellation) => (await tables.WriteAsync(request.Format, table, output, cancellation)).ThrowIfFailed());
    }
}
