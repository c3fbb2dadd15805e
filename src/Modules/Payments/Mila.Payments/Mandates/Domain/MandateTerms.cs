namespace Mila.Payments.Mandates.Domain;

/// <summary>What a payer's bank knows a mandate by. A part is null where Mila does not know what the bank was told.</summary>
internal sealed record MandateTerms(string? Reference, string? Iban, string? CreditorName, string? CreditorId);
