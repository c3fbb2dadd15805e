using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Documents.Domain;

namespace Mila.Membership.Documents.Infrastructure;

// The owner has no foreign key: it is a member or a contact, and a cascade would leave the stored file behind.
internal sealed class DocumentTable : IEntityTypeConfiguration<Document>
{
    public void Configure(EntityTypeBuilder<Document> builder)
    {
        builder.ToTable("documents");
        builder.Property(document => document.Id).ValueGeneratedNever();
        builder.Property(document => document.Kind)
            .HasConversion(kind => kind.WireName(), name => WireNames.Parse<DocumentKind>(name, null).Value);
        builder.HasIndex(document => document.OwnerId);
        builder.HasIndex(document => document.MandateId);
    }
}
