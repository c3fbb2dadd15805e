using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Leaving.Infrastructure;

internal sealed class NoticeTable : IEntityTypeConfiguration<Notice>
{
    public void Configure(EntityTypeBuilder<Notice> builder)
    {
        builder.ToTable("notices").Property(notice => notice.Id).ValueGeneratedNever();
        builder.HasOne<Member>().WithMany().HasForeignKey(notice => notice.MemberId);
        builder.HasOne<Group>().WithMany().HasForeignKey(notice => notice.GroupId).OnDelete(DeleteBehavior.Cascade);
    }
}
