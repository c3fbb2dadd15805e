namespace Mila.Payments.Banking.Domain;

/// <summary>A charge belongs to a member, even where a payer has caused it.</summary>
internal static class ChargedMember
{
    /// <param name="memberIds">Of the items that the charge is about, oldest first. At least one.</param>
    public static Guid Among(IReadOnlyList<Guid> memberIds, Guid payerId) => memberIds.Contains(payerId) ? payerId : memberIds[0];
}
