namespace Mila.Mail.Contracts;

/// <summary>Names those to whom no mail is queued, whoever asks. A mail is to its user if it names one, and else to its member.</summary>
public interface IMailBlocklist : IExtension
{
    Task<IReadOnlyList<Guid>> BlockedAmongAsync(IReadOnlyList<Guid> membersAndUsers, CancellationToken cancellation);
}
