using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Meetings.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Meetings.Infrastructure;

internal sealed class MeetingTables : IEntityTypeConfiguration<Meeting>, IEntityTypeConfiguration<Participant>
{
    public void Configure(EntityTypeBuilder<Meeting> builder)
    {
        builder.ToTable("meetings").Property(meeting => meeting.Id).ValueGeneratedNever();
        builder.ComplexProperty(meeting => meeting.FinalCounts);
        builder.HasOne<Mailing>().WithMany().HasForeignKey(meeting => meeting.InvitationId).OnDelete(DeleteBehavior.SetNull);
    }

    public void Configure(EntityTypeBuilder<Participant> builder)
    {
        builder.ToTable("meeting_participants").HasKey(each => new { each.MeetingId, each.MemberId });
        builder.HasOne<Meeting>().WithMany().HasForeignKey(each => each.MeetingId);
        builder.HasOne<Member>().WithMany().HasForeignKey(each => each.MemberId);
    }
}
