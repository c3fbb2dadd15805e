using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Privacy.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Privacy.Infrastructure;

internal sealed class FormerUserTable : IEntityTypeConfiguration<FormerUser>
{
    public void Configure(EntityTypeBuilder<FormerUser> builder)
    {
        builder.ToTable("former_users").HasKey(user => user.UserId);
        builder.HasOne<Member>().WithMany().HasForeignKey(user => user.MemberId);
    }
}
