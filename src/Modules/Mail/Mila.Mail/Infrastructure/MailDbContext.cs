using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Mail.Infrastructure;

internal sealed class MailDbContext(DbContextOptions<MailDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "mail";

    public DbSet<QueuedMail> Mails => Set<QueuedMail>();

    public DbSet<MailAttachment> Attachments => Set<MailAttachment>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.StoreAsWireName<MailStatus>();
        configurationBuilder.StoreAsWireName<MailFault>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        modelBuilder.Entity<QueuedMail>(mails =>
        {
            mails.HasIndex(mail => new { mail.Kind, mail.Id }).HasFilter("status = 'waiting'");
            mails.HasIndex(mail => mail.LastAttemptAt);
            mails.HasIndex(mail => new { mail.Reference, mail.Status });
            mails.HasIndex(mail => mail.MemberId);
        });
    }

    internal sealed class Factory : ModuleContextFactory<MailDbContext>;
}
