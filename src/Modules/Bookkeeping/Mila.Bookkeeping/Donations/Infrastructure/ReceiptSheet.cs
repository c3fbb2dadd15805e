using Mila.Bookkeeping.Donations.Domain;

namespace Mila.Bookkeeping.Donations.Infrastructure;

/// <summary>All the words of a receipt.</summary>
/// <param name="Title">Stands at the foot of every page.</param>
/// <param name="Signature">The caption of the line to sign on; null for no line.</param>
/// <param name="Stamp">Stands in red at the top of every page.</param>
internal sealed record ReceiptSheet(
    string Title,
    IReadOnlyList<string> Sender,
    IReadOnlyList<string> Address,
    IReadOnlyList<FormLine> Form,
    string? Signature,
    ReceiptAnnex? Annex,
    string? Stamp)
{
    public IEnumerable<string> Texts =>
        [Title, .. Sender, .. Address, .. Form.Select(line => line.Text), Signature ?? "", Stamp ?? "", .. Annex?.Texts ?? []];
}

/// <summary>A table of four columns, the last of them for amounts.</summary>
internal sealed record ReceiptAnnex(string Heading, string[] Columns, IReadOnlyList<string[]> Rows, string[] Total)
{
    public IEnumerable<string> Texts => [Heading, .. Columns, .. Rows.SelectMany(row => row), .. Total];
}
