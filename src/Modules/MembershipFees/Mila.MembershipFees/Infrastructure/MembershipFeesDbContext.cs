using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.MembershipFees.Infrastructure;

internal sealed class MembershipFeesDbContext(DbContextOptions<MembershipFeesDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "fees";

    public DbSet<FeeType> FeeTypes => Set<FeeType>();

    public DbSet<FeeAccount> Accounts => Set<FeeAccount>();

    public DbSet<Cycle> Cycles => Set<Cycle>();

    public DbSet<Payment> Payments => Set<Payment>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.StoreAsWireName<Interval>();
        configurationBuilder.StoreAsWireName<CycleStatus>();
        configurationBuilder.StoreAsWireName<PaymentMethod>();
        configurationBuilder.Properties<decimal>().HavePrecision(12, 2);
    }

    // Cycles and payments have no foreign keys, whose check would double the time of a large import.
    // They are written only under the lock of their account, and a fee type is locked while anything is billed with it.
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        modelBuilder.Entity<FeeType>(types =>
        {
            types.HasIndex(type => type.NameKey).IsUnique();
            types.Property(type => type.Name).UseCollation(ModelConventions.ReadingOrder);
        });
        modelBuilder.Entity<FeeAccount>(accounts =>
        {
            accounts.HasKey(account => account.MemberId);
            accounts.Ignore(account => account.Cycles).Ignore(account => account.Unsaved);
            accounts.Property(account => account.MemberName).UseCollation(ModelConventions.ReadingOrder);
            accounts.HasIndex(account => account.NextDue);
            accounts.HasIndex(account => account.FeeTypeId);
            accounts.HasIndex(account => new { account.Interval, account.MemberId });
        });
        modelBuilder.Entity<Cycle>(cycles =>
        {
            cycles.HasIndex(cycle => new { cycle.MemberId, cycle.CycleStart }).IsUnique();
            cycles.HasIndex(cycle => cycle.MemberId).HasFilter("is_touched");

            // Answers the sums of a year, and the count of those who have not paid, without reading the table.
            cycles.HasIndex(cycle => new { cycle.CycleEnd, cycle.Status, cycle.MemberId })
                .IncludeProperties(cycle => new { cycle.Amount, cycle.PaidAmount });
        });
        modelBuilder.Entity<Payment>().HasIndex(payment => payment.MemberId);
    }

    internal sealed class Factory : ModuleContextFactory<MembershipFeesDbContext>;
}
