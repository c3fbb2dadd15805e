using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Infrastructure;

internal sealed class ImportTables
    : IEntityTypeConfiguration<MemberImport>, IEntityTypeConfiguration<ImportFile>, IEntityTypeConfiguration<ImportEntry>
{
    public void Configure(EntityTypeBuilder<MemberImport> builder)
    {
        builder.ToTable("imports");
        builder.Property(import => import.State)
            .HasConversion(state => state.WireName(), name => WireNames.Parse<ImportState>(name, null).Value);
        builder.Property(import => import.Options).HasConversion<AsJson<ImportOptions>>();
        builder.Property(import => import.Report).HasConversion<AsJson<ImportReport>>();
    }

    public void Configure(EntityTypeBuilder<ImportFile> builder)
    {
        builder.ToTable("import_files").HasKey(file => new { file.ImportId, file.Kind });
        builder.HasOne<MemberImport>().WithMany().HasForeignKey(file => file.ImportId);
        builder.Property(file => file.Kind)
            .HasConversion(kind => kind.WireName(), name => WireNames.Parse<ImportFileKind>(name, null).Value);
    }

    public void Configure(EntityTypeBuilder<ImportEntry> builder)
    {
        builder.ToTable("import_entries").HasKey(entry => new { entry.ImportId, entry.MemberId });
        builder.HasOne<MemberImport>().WithMany().HasForeignKey(entry => entry.ImportId);
        builder.HasOne<Member>().WithMany().HasForeignKey(entry => entry.MemberId);
        builder.Property(entry => entry.Before).HasConversion<AsJson<MemberState>>();
    }

    private sealed class AsJson<T>() : ValueConverter<T, string>(
        value => JsonSerializer.Serialize(value, JsonSerializerOptions.Default),
        json => JsonSerializer.Deserialize<T>(json, JsonSerializerOptions.Default)!);
}
