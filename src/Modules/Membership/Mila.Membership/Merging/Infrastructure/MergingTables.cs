using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Merging.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Merging.Infrastructure;

internal sealed class MergingTables : IEntityTypeConfiguration<MemberAlias>, IEntityTypeConfiguration<DistinctPair>
{
    public void Configure(EntityTypeBuilder<MemberAlias> builder)
    {
        builder.ToTable("member_aliases").HasKey(alias => alias.Id);
        builder.HasOne<Member>().WithMany().HasForeignKey(alias => alias.MemberId);
    }

    public void Configure(EntityTypeBuilder<DistinctPair> builder)
    {
        builder.ToTable("distinct_pairs").HasKey(pair => new { pair.FirstId, pair.SecondId });
        builder.HasOne<Member>().WithMany().HasForeignKey(pair => pair.FirstId);
        builder.HasOne<Member>().WithMany().HasForeignKey(pair => pair.SecondId);
    }
}
