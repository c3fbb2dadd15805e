using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Offices.Infrastructure;

// The member has no foreign key: a cascade would take the entries before a deletion can count them, or a merge can move them.
internal sealed class OfficeTable : IEntityTypeConfiguration<OfficeEntry>
{
    public void Configure(EntityTypeBuilder<OfficeEntry> builder)
    {
        builder.ToTable("offices");
        builder.Property(entry => entry.Id).ValueGeneratedNever();
        builder.Property(entry => entry.Kind)
            .HasConversion(kind => kind.WireName(), name => WireNames.Parse<OfficeKind>(name, null).Value);
        builder.Property(entry => entry.Title).UseCollation(ModelConventions.ReadingOrder);
        builder.HasIndex(entry => entry.MemberId);
    }
}
