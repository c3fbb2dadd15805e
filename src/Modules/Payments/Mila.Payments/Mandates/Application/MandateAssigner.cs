using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Mandates.Application;

/// <param name="Data">Checked, and with its holder. Null takes the member's mandate away.</param>
/// <param name="InUseOn">For a mandate from another program, whose last debit Mila cannot know.</param>
internal sealed record MandateChange(Guid MemberId, MandateData? Data, DateOnly? InUseOn = null)
{
    /// <summary>If the member joins another's mandate, that takes this data. Otherwise it only takes what it lacks.</summary>
    public bool ChangesShared { get; init; }

    /// <summary>Null leaves it as it is. Whoever gets their first mandate is debited.</summary>
    public PaymentWay? Way { get; init; }
}

/// <summary>Gives members their mandates, one or thousands. The same reference with the same IBAN is one payer for several.</summary>
internal sealed class MandateAssigner(PaymentsDbContext database, DatabaseSession session, UnitOfWork unitOfWork, ISettings settings)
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
        var keys = changes.Select(change => change.Data?.Reference?.ToUpperInvariant()).OfType<string>().ToList();
        var current = await database.MandatesOfAsync([.. changes.Select(change => change.MemberId)], cancellation);
        var byKey = await database.Mandates.Where(mandate => keys.Contains(mandate.ReferenceKey))
            .ToDictionaryAsync(mandate => mandate.ReferenceKey, cancellation);

        // With everyone who shares one of these mandates, since a change is in their history too.
        var known = current.Values.Union(byKey.Values).ToDictionary(mandate => mandate.Id);
        Guid[] knownIds = [.. known.Keys];
        var links = await database.MandateLinks.Where(link => knownIds.Contains(link.MandateId))
            .ToDictionaryAsync(link => link.MemberId, cancellation);
        var before = links.ToDictionary(link => link.Key, link => known[link.Value.MandateId].Summary);
        var users = links.Values.CountBy(link => link.MandateId).ToDictionary();
        foreach (var change in changes)
        {
            var old = current.GetValueOrDefault(change.MemberId);
            var mandate = change.Data is null ? null : Resolve(change, old, isShared: old is not null && users[old.Id] > 1, byKey);
            Link(change.MemberId, links, mandate);
            if (mandate is not null)
            {
                SetWay(links[change.MemberId], change.Way);
                known[mandate.Id] = mandate;
                users[mandate.Id] = users.GetValueOrDefault(mandate.Id) + 1;
            }

            if (old is not null)
            {
                users[old.Id]--;
            }
        }

        Tell(before, links.ToDictionary(link => link.Key, link => known[link.Value.MandateId].Summary));
        await database.SaveChangesAsync(cancellation);
        var left = current.Values.Select(mandate => mandate.Id).ToList();
        await database.Mandates
            .Where(mandate => left.Contains(mandate.Id) && !database.MandateLinks.Any(link => link.MandateId == mandate.Id))
            .ExecuteDeleteAsync(cancellation);
    }

    private static Mandate Join(Mandate shared, MandateChange change)
    {
        var data = change.Data!;
        if (shared.Iban != data.Iban)
        {
            throw new RuleViolationException(ReferenceTaken(data.Reference!));
        }

        var completed = shared.Data with { Bic = shared.Bic ?? data.Bic, SignedOn = shared.SignedOn ?? data.SignedOn };
        shared.Change(change.ChangesShared ? data : completed);
        return shared;
    }

    private void Tell(Dictionary<Guid, string> before, Dictionary<Guid, string> after)
    {
        foreach (var memberId in before.Keys.Union(after.Keys))
        {
            if (before.GetValueOrDefault(memberId) != after.GetValueOrDefault(memberId))
            {
                unitOfWork.Raise(new MandateChanged(memberId, before.GetValueOrDefault(memberId), after.GetValueOrDefault(memberId)));
            }
        }
    }

    private void SetWay(MandateLink link, PaymentWay? wanted)
    {
        if (wanted is { } way && way != link.Way)
        {
            unitOfWork.Raise(new PaymentWayChanged(link.MemberId, link.Way, way));
            link.Way = way;
        }
    }

    private void Link(Guid memberId, Dictionary<Guid, MandateLink> links, Mandate? mandate)
    {
        if (mandate is not null)
        {
            links[memberId] = links.GetValueOrDefault(memberId) ?? database.Add(new MandateLink(memberId)).Entity;
            links[memberId].MandateId = mandate.Id;
        }
        else if (links.Remove(memberId, out var link))
        {
            database.Remove(link);
        }
    }

    /// <summary>The member's own mandate, changed or renamed; or another member's, shared; or a new one.</summary>
    private Mandate Resolve(MandateChange change, Mandate? old, bool isShared, Dictionary<string, Mandate> byKey)
    {
        var data = change.Data!;
        if (old is not null && (data.Reference is null || data.Reference.Equals(old.Reference, StringComparison.OrdinalIgnoreCase)))
        {
            old.Change(data);
            return old;
        }

        if (data.Reference is not null && byKey.TryGetValue(data.Reference.ToUpperInvariant(), out var shared))
        {
            return Join(shared, change);
        }

        var mandate = old is not null && old.IsContinuedBy(data, isShared) ? Rename(old, data, isShared, byKey) : Create(change);
        if (change.InUseOn is { } inUseOn)
        {
            mandate.RecordDebit(inUseOn);
        }

        // No other program has used a reference that Mila makes up.
        if (change.InUseOn is not null && data.Reference is not null)
        {
            mandate.NoteEarlierUse(ClubAccount.In(settings, forDebits: true) is { Failed: false } club ? club.Value : null);
        }

        byKey[mandate.ReferenceKey] = mandate;
        return mandate;
    }

    private Mandate Rename(Mandate old, MandateData data, bool isShared, Dictionary<string, Mandate> byKey)
    {
        if (isShared)
        {
            var own = database.Add(old.SplitOff(data.Reference!)).Entity;
            own.Change(data);
            return own;
        }

        byKey.Remove(old.ReferenceKey);
        old.Rename(data.Reference!);
        old.Change(data);
        return old;
    }

    private Mandate Create(MandateChange change)
    {
        var data = change.Data!;

        // A bank must never see one reference for two mandates, so each made-up one is new.
        var reference = data.Reference ?? $"MD-{PaymentReference.CodeOf(Ids.Next())}{PaymentReference.CodeOf(change.MemberId)[..4]}";
        return database.Add(Mandate.From(data with { Reference = reference })).Entity;
    }
}
