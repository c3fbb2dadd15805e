using Microsoft.EntityFrameworkCore;

namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>Describes the kernel's tables for their migrations.</summary>
internal sealed class KernelDbContext(DbContextOptions<KernelDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "kernel";

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);

        // In the default search path, because Npgsql cannot qualify a column's collation with a schema.
        modelBuilder.HasCollation("public", ModelConventions.ReadingOrder, locale: "de-u-kn-true", provider: "icu", deterministic: true);
        modelBuilder.Entity<StoredSetting>().ToTable("settings").HasKey(setting => setting.Key);
        modelBuilder.Entity<SealedKey>().ToTable("data_protection_keys").HasKey(key => key.Name);
        modelBuilder.Entity<FinishedRepair>().ToTable("data_repairs").HasKey(repair => repair.Name);
        modelBuilder.Entity<SeenDay>().ToTable("seen_days").HasKey(seen => seen.Day);
    }

    private sealed record StoredSetting(string Key, string Value);

    private sealed record SealedKey(string Name, string SealedXml);

    private sealed record FinishedRepair(string Name);

    private sealed record SeenDay(DateOnly Day);

    internal sealed class Factory : ModuleContextFactory<KernelDbContext>;
}
