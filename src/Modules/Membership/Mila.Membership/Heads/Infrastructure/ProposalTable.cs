using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Heads.Infrastructure;

internal sealed class ProposalTable : IEntityTypeConfiguration<Proposal>
{
    public void Configure(EntityTypeBuilder<Proposal> builder) =>
        builder.ToTable("proposals").HasOne<Group>().WithMany().HasForeignKey(proposal => proposal.GroupId);
}
