using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Register.Infrastructure;

internal sealed class HouseholdTables
    : IEntityTypeConfiguration<Household>, IEntityTypeConfiguration<HouseholdLink>, IEntityTypeConfiguration<Contact>
{
    public void Configure(EntityTypeBuilder<Household> builder)
    {
        builder.Ignore(household => household.Data);
        builder.Property(household => household.Name).UseCollation(ModelConventions.ReadingOrder);
        builder.Property(household => household.Version).IsConcurrencyToken();
        builder.HasIndex(household => household.PayerId);
        builder.HasMany(household => household.Links).WithOne().HasForeignKey(link => link.HouseholdId);
        builder.Navigation(household => household.Links).AutoInclude();
    }

    public void Configure(EntityTypeBuilder<HouseholdLink> builder)
    {
        builder.ToTable("household_links").HasKey(link => link.MemberId);
        builder.Property(link => link.MemberId).ValueGeneratedNever();
        builder.HasOne<Member>().WithOne().HasForeignKey<HouseholdLink>(link => link.MemberId);
    }

    public void Configure(EntityTypeBuilder<Contact> builder)
    {
        builder.Ignore(contact => contact.Details);
        builder.Property(contact => contact.Version).IsConcurrencyToken();
    }
}
