using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Mailings.Domain;

namespace Mila.Membership.Mailings.Infrastructure;

internal sealed class MailingTables : IEntityTypeConfiguration<Mailing>, IEntityTypeConfiguration<MailingFile>
{
    public void Configure(EntityTypeBuilder<Mailing> builder) => builder.ToTable("mailings").Ignore(mailing => mailing.Culture);

    public void Configure(EntityTypeBuilder<MailingFile> builder) =>
        builder.ToTable("mailing_files").HasOne<Mailing>().WithMany().HasForeignKey(file => file.MailingId);
}
