namespace Mila.Payments.Mandates.Domain;

/// <summary>That a member or a contact has a mandate.</summary>
internal sealed class MandateLink(Guid memberId)
{
    public Guid MemberId { get; } = memberId;

    public Guid MandateId { get; set; }
}
