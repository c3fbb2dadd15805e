using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Infrastructure;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Bookkeeping.Infrastructure;

internal sealed class BookkeepingDbContext(DbContextOptions<BookkeepingDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "books";

    public DbSet<Account> Accounts => Set<Account>();

    public DbSet<Category> Categories => Set<Category>();

    public DbSet<Entry> Entries => Set<Entry>();

    public DbSet<Part> Parts => Set<Part>();

    public DbSet<Voucher> Vouchers => Set<Voucher>();

    public DbSet<ClosedYear> ClosedYears => Set<ClosedYear>();

    public IQueryable<Entry> EntriesWithParts => Entries.Include(entry => entry.Parts).AsSplitQuery();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.StoreAsWireName<AccountKind>();
        configurationBuilder.StoreAsWireName<CategoryKind>();
        configurationBuilder.StoreAsWireName<StandardCategory>();
        configurationBuilder.StoreAsWireName<EntrySource>();
        configurationBuilder.StoreAsWireName<PartOrigin>();
        configurationBuilder.Properties<decimal>().HavePrecision(16, 2);
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        DonationMapping.AddTo(modelBuilder);
        modelBuilder.Entity<Account>().HasIndex(account => account.Iban).IsUnique();
        modelBuilder.Entity<Category>().HasIndex(category => category.Standard).IsUnique();
        modelBuilder.Entity<Entry>(entries =>
        {
            entries.Ignore(entry => entry.PartsByHand).Ignore(entry => entry.AutomaticLines);
            entries.HasMany(entry => entry.Parts).WithOne().HasForeignKey(part => part.EntryId);
            entries.HasIndex(entry => entry.Number).IsUnique();
            entries.HasIndex(entry => entry.SourceId);
            entries.HasIndex(entry => entry.CorrectsId).HasFilter("corrects_id IS NOT NULL");
            entries.HasIndex(entry => entry.CountsOn);
            entries.HasIndex(entry => new { entry.AccountId, entry.Date }).IncludeProperties(entry => entry.Amount);
        });
        modelBuilder.Entity<Part>(parts =>
        {
            // Else EF takes a new part of a loaded entry for a stored one.
            parts.Property(part => part.Id).ValueGeneratedNever();
            parts.HasIndex(part => part.CategoryId);
            parts.HasIndex(part => part.PersonId);
        });
        modelBuilder.Entity<Voucher>().HasKey(voucher => voucher.FileId);
        modelBuilder.Entity<Voucher>().HasIndex(voucher => voucher.EntryId);
        modelBuilder.Entity<ClosedYear>().HasKey(closed => closed.Year);
        modelBuilder.Entity<ClosedYear>().Property(closed => closed.Year).ValueGeneratedNever();
    }

    internal sealed class Factory : ModuleContextFactory<BookkeepingDbContext>;
}
