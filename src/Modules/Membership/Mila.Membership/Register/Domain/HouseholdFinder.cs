namespace Mila.Membership.Register.Domain;

/// <summary>Puts together those who share an address or a mandate, directly or through someone else.</summary>
internal sealed class HouseholdFinder(IReadOnlyList<Candidate> candidates, IReadOnlyList<MandateUse> mandates)
{
    private readonly Dictionary<Guid, Candidate> _byId = candidates.ToDictionary(candidate => candidate.Id);
    private readonly ILookup<string?, Candidate> _byAddress = candidates.ToLookup(candidate => candidate.AddressKey);

    private readonly Dictionary<Guid, MandateUse> _mandateOf =
        mandates.SelectMany(mandate => mandate.MemberIds, (mandate, id) => (id, mandate)).ToDictionary();

    public List<HouseholdSuggestion> Find()
    {
        HashSet<Guid> taken = [];
        List<HouseholdSuggestion> suggestions = [];
        foreach (var candidate in candidates)
        {
            if (Gather(candidate, taken) is { Count: > 1 } family)
            {
                suggestions.Add(Suggest(family));
            }
        }

        return suggestions;
    }

    private List<Candidate> Gather(Candidate first, HashSet<Guid> taken)
    {
        List<Candidate> family = taken.Add(first.Id) ? [first] : [];
        for (var index = 0; index < family.Count; index++)
        {
            var person = family[index];
            var atHome = person.AddressKey is null ? [] : _byAddress[person.AddressKey];
            var onSameMandate = _mandateOf.GetValueOrDefault(person.Id)?.MemberIds ?? [];
            var debitedAlong = onSameMandate.Select(_byId.GetValueOrDefault).OfType<Candidate>();
            family.AddRange(atHome.Concat(debitedAlong).Where(other => taken.Add(other.Id)));
        }

        return family;
    }

    private HouseholdSuggestion Suggest(List<Candidate> family)
    {
        List<Candidate> members =
            [.. family.OrderBy(member => member.Role).ThenBy(member => member.BirthDate ?? DateOnly.MaxValue).ThenBy(member => member.Id)];

        // The payer's mandate is used, so the adult's that pays for most of them today should go on doing so.
        var payer = members.OrderBy(member => member.Role).ThenByDescending(CountDebitedWith).ThenByDescending(HoldsAccount).First();
        return new(payer, members, members.Max(CountDebitedWith) > 1, FindDoubt(payer, members));

        int CountDebitedWith(Candidate member) =>
            _mandateOf.GetValueOrDefault(member.Id)?.MemberIds.Count(id => members.Exists(other => other.Id == id)) ?? 0;

        bool HoldsAccount(Candidate member) => _mandateOf.GetValueOrDefault(member.Id)?.IsHeldBy(member.Name) ?? false;
    }

    private Phrase? FindDoubt(Candidate payer, List<Candidate> members)
    {
        var usedMandates = members.Select(member => _mandateOf.GetValueOrDefault(member.Id)).Distinct().ToList();
        if (payer.Role == HouseholdRole.Child)
        {
            return Phrase.Of("A child would be the payer. A parent who is no member can pay as a contact.");
        }

        if (usedMandates.Exists(mandate => mandate is not null && mandate != _mandateOf.GetValueOrDefault(payer.Id)))
        {
            return Phrase.Of("Some have a mandate that the payer does not have. It would no longer be used.");
        }

        var allShareOneMandate = usedMandates is [not null];
        if (!allShareOneMandate && members.DistinctBy(member => member.LastName).Count() > 1)
        {
            return Phrase.Of("The last names differ. They may be neighbours.");
        }

        return null;
    }
}
