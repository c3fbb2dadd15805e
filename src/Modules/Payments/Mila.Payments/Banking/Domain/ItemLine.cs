namespace Mila.Payments.Banking.Domain;

/// <summary>One item as a notice or a page shows it.</summary>
/// <param name="MemberName">Null if the member has been deleted.</param>
internal sealed record ItemLine(Guid MemberId, string? MemberName, Phrase Text, bool IsCharge, decimal Amount)
{
    public Phrase Label => IsCharge ? Text : Phrase.Of("Fee for {0}", Text);

    public Phrase LabelWithAmount => new("{0}: {1:C}", [Label, Amount]);

    public static ItemLine Of(OpenItem item) => new(item.MemberId, item.MemberName, item.Text, item.IsCharge, item.Outstanding);
}
