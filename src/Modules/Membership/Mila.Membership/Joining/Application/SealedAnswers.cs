using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Secrets;

namespace Mila.Membership.Joining.Application;

/// <summary>A stranger's account waits encrypted until their request is decided.</summary>
internal sealed class SealedAnswers(MembershipDbContext database, IEnumerable<IJoinSection> sections, SecretBox secrets)
    : IDataRepair, IBackupRules
{
    private const string Prefix = "sealed.";

    public string Name => "membership.seal_join_answers";

    public Dictionary<string, string> Seal(IReadOnlyDictionary<string, string> answers)
    {
        var secret = sections.SelectMany(section => section.SecretKeys).Select(key => JoinRequest.ExtrasPrefix + key).ToHashSet();
        return answers.Select(answer => secret.Contains(answer.Key) ? new(Prefix + answer.Key, secrets.Seal(answer.Value)) : answer)
            .ToDictionary();
    }

    /// <summary>The applicant's extras, the sealed ones among them.</summary>
    public Dictionary<string, string> ExtrasOf(JoinRequest request) => JoinRequest.ExtrasOf(request.Answers
        .Select(answer => IsSealed(answer) ? new(answer.Key[Prefix.Length..], secrets.Open(answer.Value)) : answer)
        .ToDictionary());

    public async Task RunAsync(CancellationToken cancellation) =>
        (await WaitingAsync(cancellation)).ForEach(request => request.StoreAnswers(Seal(request.Answers)));

    public async Task<IReadOnlyList<Phrase>> AfterRestoreAsync(bool secretsAreLost, CancellationToken cancellation)
    {
        var unreadable = secretsAreLost ? (await WaitingAsync(cancellation)).FindAll(request => request.Answers.Any(IsSealed)) : [];
        unreadable.ForEach(request => request.StoreAnswers(request.Answers.Where(answer => !IsSealed(answer)).ToDictionary()));
        await database.SaveChangesAsync(cancellation);
        return unreadable.Count == 0
            ? []
            : [Phrase.Of("Ask these applicants for their IBAN again: {0}.", string.Join(", ", unreadable.Select(request => request.Name)))];
    }

    private static bool IsSealed(KeyValuePair<string, string> answer) => answer.Key.StartsWith(Prefix, StringComparison.Ordinal);

    private Task<List<JoinRequest>> WaitingAsync(CancellationToken cancellation) =>
        database.Set<JoinRequest>().Where(request => request.DecidedAt == null).ToListAsync(cancellation);
}
