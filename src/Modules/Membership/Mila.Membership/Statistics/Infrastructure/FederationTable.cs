using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Register.Domain;
using Mila.Membership.Statistics.Domain;

namespace Mila.Membership.Statistics.Infrastructure;

internal sealed class FederationTable : IEntityTypeConfiguration<GroupFederation>
{
    public void Configure(EntityTypeBuilder<GroupFederation> builder)
    {
        builder.ToTable("group_federations").HasKey(each => each.GroupId);
        builder.HasOne<Group>().WithOne().HasForeignKey<GroupFederation>(each => each.GroupId);
    }
}
