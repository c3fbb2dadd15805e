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
        modelBuilder.Entity<FileRow>().ToTable("files");
        modelBuilder.Entity<FilePart>(parts =>
        {
            parts.ToTable("file_parts").HasKey(part => new { part.FileId, part.Start });
            parts.HasOne<FileRow>().WithMany().HasForeignKey(part => part.FileId);
        });
    }

    private sealed record StoredSetting(string Key, string Value);

    private sealed record SealedKey(string Name, string SealedXml);

    private sealed record FinishedRepair(string Name);

    private sealed record SeenDay(DateOnly Day);

    private sealed record FileRow(Guid Id, string Name, long Size, string Sha256);

    private sealed record FilePart(Guid FileId, long Start, byte[] Content);

    internal sealed class Factory : ModuleContextFactory<KernelDbContext>;
}
