using Microsoft.EntityFrameworkCore;
using Mila.Payments.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Payments.Infrastructure;

internal sealed class PaymentsDbContext(DbContextOptions<PaymentsDbContext> options) : DbContext(options), IOwnsSchema
{
    /// <summary>
    /// Whoever changes mandates, runs or bookings takes this lock first, so that a cycle is never in two runs nor an entry booked twice.
    /// </summary>
    public const string Lock = "payments";

    public static string Schema => "payments";

    public DbSet<Mandate> Mandates => Set<Mandate>();

    public DbSet<MandateLink> MandateLinks => Set<MandateLink>();

    public DbSet<DebitRun> Runs => Set<DebitRun>();

    public DbSet<DebitFile> DebitFiles => Set<DebitFile>();

    public DbSet<Debit> Debits => Set<Debit>();

    public DbSet<BankLine> BankLines => Set<BankLine>();

    public DbSet<KnownEntry> KnownEntries => Set<KnownEntry>();

    public DbSet<Reminder> Reminders => Set<Reminder>();

    public Task<Dictionary<Guid, Mandate>> MandatesOfAsync(IReadOnlyCollection<Guid> memberIds, CancellationToken cancellation) =>
        ByMemberAsync(Mandates, memberIds, cancellation);

    /// <summary>Untracked, for those who change none.</summary>
    public Task<Dictionary<Guid, Mandate>> ReadMandatesOfAsync(IReadOnlyCollection<Guid> memberIds, CancellationToken cancellation) =>
        ByMemberAsync(Mandates.AsNoTracking(), memberIds, cancellation);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.StoreAsWireName<DebitStatus>();
        configurationBuilder.StoreAsWireName<LineStatus>();
        configurationBuilder.StoreAsWireName<MatchReason>();
        configurationBuilder.Properties<decimal>().HavePrecision(16, 2);
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        modelBuilder.Entity<Mandate>().HasIndex(mandate => mandate.ReferenceKey).IsUnique();
        modelBuilder.Entity<Mandate>().HasIndex(mandate => mandate.Iban);
        modelBuilder.Entity<MandateLink>().HasKey(link => link.MemberId);
        modelBuilder.Entity<MandateLink>().HasIndex(link => link.MandateId);
        modelBuilder.Entity<DebitFile>().HasKey(file => file.RunId);
        modelBuilder.Entity<Debit>(debits =>
        {
            debits.HasIndex(debit => debit.EndToEndId).IsUnique();
            debits.HasIndex(debit => debit.RunId);
            debits.HasIndex(debit => debit.MemberId);
        });
        modelBuilder.Entity<BankLine>().HasIndex(line => line.Status);
        modelBuilder.Entity<KnownEntry>().HasIndex(entry => entry.Fingerprint);
        modelBuilder.Entity<Reminder>().HasIndex(reminder => reminder.MemberId);
    }

    private Task<Dictionary<Guid, Mandate>> ByMemberAsync(
        IQueryable<Mandate> mandates, IReadOnlyCollection<Guid> memberIds, CancellationToken cancellation) =>
        MandateLinks.Where(link => memberIds.Contains(link.MemberId))
            .Join(mandates, link => link.MandateId, mandate => mandate.Id, (link, mandate) => new { link.MemberId, mandate })
            .ToDictionaryAsync(row => row.MemberId, row => row.mandate, cancellation);

    internal sealed class Factory : ModuleContextFactory<PaymentsDbContext>;
}
