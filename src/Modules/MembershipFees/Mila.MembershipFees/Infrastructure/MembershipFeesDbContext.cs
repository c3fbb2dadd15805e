using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.MembershipFees.Infrastructure;

internal sealed class MembershipFeesDbContext(DbContextOptions<MembershipFeesDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "fees";

    public DbSet<FeeType> FeeTypes => Set<FeeType>();

    public DbSet<BilledMember> Members => Set<BilledMember>();

    public DbSet<Fee> Fees => Set<Fee>();

    public DbSet<Item> Items => Set<Item>();

    public IQueryable<Cycle> Cycles => Set<Cycle>();

    public DbSet<Payment> Payments => Set<Payment>();

    public IQueryable<MemberWithFee> MembersWithFee => Members.Join(
        Fees, member => member.MemberId, fee => fee.MemberId, (member, fee) => new MemberWithFee { Member = member, Fee = fee });

    public IQueryable<Payer> Payers =>
        Members.Select(member => new Payer { Id = member.MemberId, Number = member.MemberNumber, Name = member.MemberName });

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.StoreAsWireName<Interval>();
        configurationBuilder.StoreAsWireName<ItemKind>();
        configurationBuilder.StoreAsWireName<ItemStatus>();
        configurationBuilder.StoreAsWireName<PaymentMethod>();
        configurationBuilder.Properties<decimal>().HavePrecision(12, 2);
    }

    // There are no foreign keys, whose check would double the time of a large import. The write lock keeps the rows together.
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);

        modelBuilder.Entity<FeeType>(types =>
        {
            types.HasIndex(type => type.NameKey).IsUnique();
            types.Property(type => type.Name).UseCollation(ModelConventions.ReadingOrder);
        });

        modelBuilder.Entity<BilledMember>(members =>
        {
            members.ToTable("accounts").HasKey(member => member.MemberId);
            members.Property(member => member.MemberName).UseCollation(ModelConventions.ReadingOrder);
        });

        modelBuilder.Entity<Fee>(fees =>
        {
            fees.HasIndex(fee => fee.MemberId).IsUnique();
            fees.HasIndex(fee => fee.ReviewOn);
            fees.HasIndex(fee => fee.FeeTypeId);
            fees.HasIndex(fee => new { fee.Interval, fee.MemberId });
        });

        modelBuilder.Entity<Item>(items =>
        {
            items.HasDiscriminator(item => item.Kind).HasValue<Cycle>(ItemKind.Cycle);
            items.HasIndex(item => item.MemberId).HasFilter("is_touched");
        });

        modelBuilder.Entity<Cycle>(cycles =>
        {
            cycles.HasIndex(cycle => new { cycle.MemberId, cycle.CycleStart, cycle.FeeId }).IsUnique();

            // Answers the sums of a year, and the count of those who have not paid, without reading the table.
            cycles.HasIndex(cycle => new { cycle.CycleEnd, cycle.Status, cycle.MemberId })
                .IncludeProperties(cycle => new { cycle.Amount, cycle.PaidAmount });
        });

        modelBuilder.Entity<Payment>().HasIndex(payment => payment.MemberId);
    }

    internal sealed class Factory : ModuleContextFactory<MembershipFeesDbContext>;
}
