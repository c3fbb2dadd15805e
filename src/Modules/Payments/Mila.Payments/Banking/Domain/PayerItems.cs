namespace Mila.Payments.Banking.Domain;

/// <summary>A payer with open items, oldest first.</summary>
internal sealed record PayerItems(Addressee Payer, IReadOnlyList<OpenItem> Items)
{
    public decimal Sum => Items.Sum(item => item.Outstanding);

    public Itemisation Itemisation => Itemisation.Of(Payer.Id, Items);
}
