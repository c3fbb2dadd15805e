using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Donations.Infrastructure;

internal sealed class DonationMapping
    : IEntityTypeConfiguration<DonationReceipt>, IEntityTypeConfiguration<ReceiptFile>, IEntityTypeConfiguration<ExpenseWaiver>
{
    public static void AddTo(ModelBuilder model)
    {
        var mapping = new DonationMapping();
        model.ApplyConfiguration<DonationReceipt>(mapping);
        model.ApplyConfiguration<ReceiptFile>(mapping);
        model.ApplyConfiguration<ExpenseWaiver>(mapping);
    }

    public void Configure(EntityTypeBuilder<DonationReceipt> builder)
    {
        builder.ToTable("donation_receipts");
        builder.HasIndex(receipt => new { receipt.Year, receipt.Sequence }).IsUnique();
        builder.HasIndex(receipt => receipt.DonorId);
    }

    public void Configure(EntityTypeBuilder<ReceiptFile> builder)
    {
        builder.ToTable("donation_receipt_files");
        builder.HasKey(file => file.ReceiptId);
        builder.HasOne<DonationReceipt>().WithOne().HasForeignKey<ReceiptFile>(file => file.ReceiptId);
    }

    public void Configure(EntityTypeBuilder<ExpenseWaiver> builder)
    {
        builder.ToTable("expense_waivers");
        builder.HasKey(waiver => waiver.PartId);
        builder.HasOne<Part>().WithOne().HasForeignKey<ExpenseWaiver>(waiver => waiver.PartId);
    }
}
