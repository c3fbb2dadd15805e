using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Invoices.Domain;
using Mila.Payments.Mandates.Domain;
using Mila.Payments.Refunds.Domain;
using Mila.Payments.Reminders.Domain;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Payments.Infrastructure;

internal sealed class PaymentsDbContext(DbContextOptions<PaymentsDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "payments";

    public DbSet<Mandate> Mandates => Set<Mandate>();

    public DbSet<MandateLink> MandateLinks => Set<MandateLink>();

    public DbSet<DebitRun> Runs => Set<DebitRun>();

    public DbSet<DebitFile> DebitFiles => Set<DebitFile>();

    public DbSet<Debit> Debits => Set<Debit>();

    public DbSet<DebitLine> DebitLines => Set<DebitLine>();

    public DbSet<BankLine> BankLines => Set<BankLine>();

    public DbSet<KnownEntry> KnownEntries => Set<KnownEntry>();

    public DbSet<StatementPeriod> StatementPeriods => Set<StatementPeriod>();

    public DbSet<TableLayout> TableLayouts => Set<TableLayout>();

    public DbSet<StatementUpload> StatementUploads => Set<StatementUpload>();

    public DbSet<Reminder> Reminders => Set<Reminder>();

    public DbSet<Invoice> Invoices => Set<Invoice>();

    public DbSet<InvoiceLine> InvoiceLines => Set<InvoiceLine>();

    public DbSet<InvoiceFile> InvoiceFiles => Set<InvoiceFile>();

    public DbSet<RefundRun> RefundRuns => Set<RefundRun>();

    public DbSet<Refund> Refunds => Set<Refund>();

    public DbSet<RefundFile> RefundFiles => Set<RefundFile>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.StoreAsWireName<PaymentWay>();
        configurationBuilder.StoreAsWireName<RefundStatus>();
        configurationBuilder.StoreAsWireName<DebitStatus>();
        configurationBuilder.StoreAsWireName<LineStatus>();
        configurationBuilder.StoreAsWireName<MatchReason>();
        configurationBuilder.StoreAsWireName<PaymentNature>();
        configurationBuilder.StoreAsWireName<EntryShape>();
        configurationBuilder.Properties<decimal>().HavePrecision(16, 2);
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        modelBuilder.Entity<Mandate>().HasIndex(mandate => mandate.ReferenceKey).IsUnique();
        modelBuilder.Entity<Mandate>().HasIndex(mandate => mandate.Iban);
        modelBuilder.Entity<MandateLink>().HasKey(link => link.MemberId);
        modelBuilder.Entity<MandateLink>().HasIndex(link => link.MandateId);
        modelBuilder.Entity<DebitFile>().HasKey(file => file.RunId);
        modelBuilder.Entity<Debit>(debits =>
        {
            debits.HasIndex(debit => debit.EndToEndId).IsUnique();
            debits.HasIndex(debit => debit.RunId);
            debits.HasIndex(debit => debit.PayerId);
            debits.HasIndex(debit => debit.ReceiptId);
        });
        modelBuilder.Entity<DebitLine>().HasKey(line => new { line.DebitId, line.Position });
        modelBuilder.Entity<DebitLine>().HasIndex(line => line.MemberId);
        modelBuilder.Entity<BankLine>().HasIndex(line => line.Status);
        modelBuilder.Entity<BankLine>().HasIndex(line => line.BookedOn);
        modelBuilder.Entity<BankLine>().HasIndex(line => line.EntryId);
        modelBuilder.Entity<KnownEntry>().HasIndex(entry => entry.Fingerprint);
        modelBuilder.Entity<KnownEntry>().HasIndex(entry => entry.BookedOn);
        modelBuilder.Entity<TableLayout>().HasKey(layout => layout.Key);
        modelBuilder.Entity<Reminder>().HasIndex(reminder => reminder.PayerId);
        modelBuilder.Entity<Invoice>(invoices =>
        {
            invoices.HasIndex(invoice => new { invoice.Year, invoice.Sequence }).IsUnique();
            invoices.HasIndex(invoice => invoice.CancelsId).IsUnique();
            invoices.HasIndex(invoice => invoice.PayerId);
            invoices.HasIndex(invoice => invoice.BatchId);
        });
        modelBuilder.Entity<InvoiceLine>().HasKey(line => new { line.InvoiceId, line.Position });
        modelBuilder.Entity<InvoiceLine>().HasIndex(line => line.MemberId);
        modelBuilder.Entity<InvoiceFile>().HasKey(file => file.InvoiceId);
        modelBuilder.Entity<Refund>(refunds =>
        {
            refunds.HasIndex(refund => refund.EndToEndId).IsUnique();
            refunds.HasIndex(refund => refund.RunId);
            refunds.HasIndex(refund => refund.PayerId);
        });
        modelBuilder.Entity<RefundFile>().HasKey(file => file.RunId);
    }

    internal sealed class Factory : ModuleContextFactory<PaymentsDbContext>;
}
