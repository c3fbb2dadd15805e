using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.MembershipFees.Infrastructure;

internal sealed class MembershipFeesDbContext(DbContextOptions<MembershipFeesDbContext> options) : DbContext(options), IOwnsSchema
{
    /// <summary>Where no fee is like this, each member has one cycle at a time, on the calendar of their type's interval.</summary>
    public const string UnusualFees = "position <> 0 OR year_starts <> 1 OR rhythm IS NOT NULL";

    public static string Schema => "fees";

    public DbSet<FeeType> FeeTypes => Set<FeeType>();

    public DbSet<FamilyCeiling> Ceilings => Set<FamilyCeiling>();

    public DbSet<BilledMember> Members => Set<BilledMember>();

    public DbSet<Fee> Fees => Set<Fee>();

    public DbSet<Item> Items => Set<Item>();

    public IQueryable<Cycle> Cycles => Set<Cycle>();

    public IQueryable<Charge> Charges => Set<Charge>();

    public IQueryable<Fee> MainFees => Fees.Where(fee => fee.Position == Fee.MainPosition);

    public DbSet<Payment> Payments => Set<Payment>();

    public IQueryable<MemberWithFee> MembersWithFee => Members.Join(
        Fees, member => member.MemberId, fee => fee.MemberId, (member, fee) => new MemberWithFee { Member = member, Fee = fee });

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.StoreAsWireName<Interval>();
        configurationBuilder.StoreAsWireName<ItemKind>();
        configurationBuilder.StoreAsWireName<ItemStatus>();
        configurationBuilder.StoreAsWireName<PaymentMethod>();
        configurationBuilder.StoreAsWireName<ChargeCause>();
        configurationBuilder.StoreAsJson<FeeOptions>();
        configurationBuilder.StoreAsJson<PriceBasis>();
        configurationBuilder.StoreAsJson<DeferredRate>();
        configurationBuilder.StoreAsJson<OwnAmount>();
        configurationBuilder.StoreAsJson<RhythmSchedule>();
        configurationBuilder.StoreAsJson<PaidBeforeMove>();
        configurationBuilder.StoreAsJson<OpeningBalance>();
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

        modelBuilder.Entity<FamilyCeiling>().Property(ceiling => ceiling.Name).UseCollation(ModelConventions.ReadingOrder);
        modelBuilder.Entity<BilledMember>(members =>
        {
            members.ToTable("accounts").HasKey(member => member.MemberId);
            members.Property(member => member.MemberName).UseCollation(ModelConventions.ReadingOrder);
            members.HasIndex(member => member.HouseholdPayerId).HasFilter("household_payer_id IS NOT NULL");
        });

        modelBuilder.Entity<Fee>(fees =>
        {
            fees.HasIndex(fee => new { fee.MemberId, fee.Position }).IsUnique();
            fees.HasIndex(fee => fee.ExpiresOn).HasFilter("expires_on IS NOT NULL");
            fees.HasIndex(fee => fee.Position).HasFilter(UnusualFees);
            fees.HasIndex(fee => fee.ReviewOn);
            fees.HasIndex(fee => fee.FeeTypeId);
            fees.HasIndex(fee => new { fee.Interval, fee.MemberId });
        });

        modelBuilder.Entity<Item>(items =>
        {
            items.HasDiscriminator(item => item.Kind).HasValue<Cycle>(ItemKind.Cycle).HasValue<Charge>(ItemKind.Charge);
            items.HasIndex(item => item.MemberId).HasFilter("is_touched");
        });

        modelBuilder.Entity<Cycle>(cycles =>
        {
            cycles.HasIndex(cycle => new { cycle.MemberId, cycle.CycleStart, cycle.FeeId }).IsUnique();

            // Answers the sums of a year, and the count of those who have not paid, without reading the table.
            cycles.HasIndex(cycle => new { cycle.CycleEnd, cycle.Status, cycle.MemberId })
                .IncludeProperties(cycle => new { cycle.Amount, cycle.PaidAmount });
        });

        modelBuilder.Entity<Charge>().HasIndex(charge => charge.DueOn).HasFilter("kind = 'charge'");
        modelBuilder.Entity<Payment>().HasIndex(payment => payment.MemberId);
        modelBuilder.Entity<Payment>().HasIndex(payment => payment.ReceiptId);
    }

    internal sealed class Factory : ModuleContextFactory<MembershipFeesDbContext>;
}
