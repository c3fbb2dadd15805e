namespace Mila.Payments.Mandates.Domain;

/// <summary>That a member or a contact has a mandate.</summary>
internal sealed class MandateLink(Guid memberId)
{
    public Guid MemberId { get; } = memberId;

    public Guid MandateId { get; set; }

    /// <summary>Each has their own, so one of two who share a mandate can pay in cash.</summary>
    public PaymentWay Way { get; set; }
}
