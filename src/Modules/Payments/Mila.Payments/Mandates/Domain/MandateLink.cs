namespace Mila.Payments.Mandates.Domain;

/// <summary>That a mandate pays for a member.</summary>
internal sealed class MandateLink(Guid memberId)
{
    public Guid MemberId { get; } = memberId;

    public Guid MandateId { get; set; }
}
