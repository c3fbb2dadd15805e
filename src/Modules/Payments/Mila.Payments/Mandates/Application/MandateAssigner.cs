using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Payments.Mandates.Application;

/// <param name="Data">Checked, and with its holder. Null takes the member's mandate away.</param>
/// <param name="InUseOn">For a mandate from another program, whose last debit Mila cannot know.</param>
internal sealed record MandateChange(Guid MemberId, MandateData? Data, DateOnly? InUseOn = null);

/// <summary>Gives members their mandates, one or thousands. The same reference with the same IBAN is one payer for several.</summary>
internal sealed class MandateAssigner(PaymentsDbContext database, DatabaseSession session, UnitOfWork unitOfWork)
{
    public static Error ReferenceTaken(string reference) =>
        Error.Invalid("reference", "reference_taken", Phrase.Of("The reference {0} belongs to a mandate for another account.", reference));

    public async Task ChangeAsync(IReadOnlyList<MandateChange> changes, CancellationToken cancellation)
    {
        if (changes.Count == 0)
        {
            return;
        }

        session.DemandLock(WriteLock.Everything);
        var memberIds = changes.Select(change => change.MemberId).ToList();
        var keys = changes.Select(change => change.Data?.Reference?.ToUpperInvariant()).OfType<string>().ToList();
        var links = await database.MandateLinks.Where(link => memberIds.Contains(link.MemberId))
            .ToDictionaryAsync(link => link.MemberId, cancellation);
        var current = await database.MandatesOfAsync(memberIds, cancellation);
        var byKey = await database.Mandates.Where(mandate => keys.Contains(mandate.ReferenceKey))
            .ToDictionaryAsync(mandate => mandate.ReferenceKey, cancellation);
        foreach (var change in changes)
        {
            var old = current.GetValueOrDefault(change.MemberId);
            var before = old?.Summary;
            var mandate = change.Data is null ? null : Resolve(change, old, byKey);
            Link(change.MemberId, links.GetValueOrDefault(change.MemberId), mandate);
            if (before != mandate?.Summary)
            {
                unitOfWork.Raise(new MandateChanged(change.MemberId, before, mandate?.Summary));
            }
        }

        await database.SaveChangesAsync(cancellation);
        var left = current.Values.Select(mandate => mandate.Id).ToList();
        await database.Mandates
            .Where(mandate => left.Contains(mandate.Id) && !database.MandateLinks.Any(link => link.MandateId == mandate.Id))
            .ExecuteDeleteAsync(cancellation);
    }

    private void Link(Guid memberId, MandateLink? link, Mandate? mandate)
    {
        if (mandate is not null)
        {
            link ??= database.Add(new MandateLink(memberId)).Entity;
            link.MandateId = mandate.Id;
        }
        else if (link is not null)
        {
            database.Remove(link);
        }
    }

    /// <summary>The member's own mandate, changed; or another member's, shared; or a new one.</summary>
    private Mandate Resolve(MandateChange change, Mandate? old, Dictionary<string, Mandate> byKey)
    {
        var data = change.Data!;
        if (old is not null && (data.Reference is null || data.Reference.Equals(old.Reference, StringComparison.OrdinalIgnoreCase)))
        {
            old.Change(data);
            return old;
        }

        if (data.Reference is not null && byKey.TryGetValue(data.Reference.ToUpperInvariant(), out var shared))
        {
            return shared.Iban == data.Iban ? shared : throw new RuleViolationException(ReferenceTaken(data.Reference));
        }

        // A bank must never see one reference for two mandates, so each made-up one is new.
        var reference = data.Reference ?? $"MD-{PaymentReference.CodeOf(Ids.Next())}{PaymentReference.CodeOf(change.MemberId)[..4]}";
        var mandate = Mandate.From(data with { Reference = reference }, change.InUseOn);
        database.Add(mandate);
        byKey[mandate.ReferenceKey] = mandate;
        return mandate;
    }
}
