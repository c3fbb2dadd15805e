using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.Mandates.Application;

internal static class MandateQueries
{
    /// <summary>By member.</summary>
    public static Task<Dictionary<Guid, Mandate>> MandatesOfAsync(
        this PaymentsDbContext database, IReadOnlyCollection<Guid> memberIds, CancellationToken cancellation) =>
        ByMemberAsync(database, database.Mandates, memberIds, cancellation);

    /// <summary>Untracked, for those who change none.</summary>
    public static Task<Dictionary<Guid, Mandate>> ReadMandatesOfAsync(
        this PaymentsDbContext database, IReadOnlyCollection<Guid> memberIds, CancellationToken cancellation) =>
        ByMemberAsync(database, database.Mandates.AsNoTracking(), memberIds, cancellation);

    /// <summary>Of those who have a mandate and do not pay by debit. For all others the default, a debit, is right.</summary>
    public static async Task<Dictionary<Guid, PaymentWay>> OtherWaysOfAsync(
        this PaymentsDbContext database, IReadOnlyCollection<Guid> memberIds, CancellationToken cancellation) => memberIds.Count == 0
        ? []
        : await database.MandateLinks.AsNoTracking().Where(link => link.Way != PaymentWay.Debit && memberIds.Contains(link.MemberId))
            .ToDictionaryAsync(link => link.MemberId, link => link.Way, cancellation);

    private static Task<Dictionary<Guid, Mandate>> ByMemberAsync(
        PaymentsDbContext database, IQueryable<Mandate> mandates, IReadOnlyCollection<Guid> memberIds, CancellationToken cancellation) =>
        database.MandateLinks.Where(link => memberIds.Contains(link.MemberId))
            .Join(mandates, link => link.MandateId, mandate => mandate.Id, (link, mandate) => new { link.MemberId, mandate })
            .ToDictionaryAsync(row => row.MemberId, row => row.mandate, cancellation);
}
