using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Mailings.Infrastructure;

internal sealed class MailingTables
    : IEntityTypeConfiguration<Mailing>, IEntityTypeConfiguration<MailingFile>, IEntityTypeConfiguration<Unsubscription>
{
    public void Configure(EntityTypeBuilder<Mailing> builder) => builder.ToTable("mailings").Ignore(mailing => mailing.Culture);

    public void Configure(EntityTypeBuilder<MailingFile> builder) =>
        builder.ToTable("mailing_files").HasOne<Mailing>().WithMany().HasForeignKey(file => file.MailingId);

    public void Configure(EntityTypeBuilder<Unsubscription> builder)
    {
        builder.ToTable("unsubscriptions").HasKey(each => each.MemberId);
        builder.HasOne<Member>().WithOne().HasForeignKey<Unsubscription>(each => each.MemberId);
    }
}
