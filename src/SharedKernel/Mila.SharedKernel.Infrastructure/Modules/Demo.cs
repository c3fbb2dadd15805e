using MediatR;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Infrastructure.Modules;

/// <summary>A module's share of the generated club. It goes through the module's own rules and events.</summary>
public interface IDemoData : IExtension
{
    /// <summary>Lower comes first; the members are added at 20.</summary>
    int Order { get; }

    Task AddAsync(DemoClub club, CancellationToken cancellation);
}

/// <summary>Registered as a service only while Mila serves the demo.</summary>
public sealed record DemoClub(int MemberCount, string Password)
{
    /// <summary>Seeded, so that the same size gives the same club on the same day.</summary>
    public Random Random { get; } = new(1);

    public List<Guid> MemberIds { get; } = [];

    /// <summary>For the console, such as how to sign in.</summary>
    public List<Phrase> Notices { get; } = [];
}

public sealed record FillDemoClub(DemoClub Club) : ICommand
{
    public Permission Permission => SettingsPermissions.Manage;
}

internal sealed class FillDemoClubHandler(IEnumerable<IDemoData> shares, ISender sender, UnitOfWork unitOfWork, DatabaseSession session)
    : IHandler<FillDemoClub>
{
    // A plain ANALYZE spends most of its time on PostgreSQL's own catalogs.
    private const string AnalyzeOwnTables = """
        DO $$ BEGIN EXECUTE 'ANALYZE ' || (SELECT string_agg(relid::regclass::text, ', ') FROM pg_stat_user_tables); END $$
        """;

    public async Task<Result<Unit>> Handle(FillDemoClub request, CancellationToken cancellationToken)
    {
        var address = new ChangeSettings(
            (ClubSettings.Name, "SV Beispielstadt e.V."),
            (ClubSettings.Street, "Am Sportplatz 1"),
            (ClubSettings.PostalCode, "01067"),
            (ClubSettings.City, "Dresden"));
        await sender.Send(address, cancellationToken);
        foreach (var share in shares.OrderBy(share => share.Order))
        {
            await share.AddAsync(request.Club, cancellationToken);
            await unitOfWork.PublishEventsAsync(cancellationToken);
            unitOfWork.Clear();
            await using var analyze = await session.CreateCommandAsync(AnalyzeOwnTables, cancellationToken);
            await analyze.ExecuteNonQueryAsync(cancellationToken);
        }

        return Result.Done;
    }
}
