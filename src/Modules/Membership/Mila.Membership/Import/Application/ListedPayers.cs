using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Import.Application;

/// <summary>Finds the payer whom a list names for a household: by member number, by name, or as a contact, who may be new.</summary>
internal sealed class ListedPayers(MembershipDbContext database, MemberAccess access, ImportTally tally, UnitOfWork unitOfWork)
{
    private readonly Dictionary<string, Guid> _newContacts = [];
    private readonly HashSet<Guid> _withMandateOfMember = [];
    private Dictionary<string, Person> _byNumber = [];
    private ILookup<string, Person>? _byName;

    /// <summary>A new contact who was given the mandate that one of the members came with.</summary>
    public bool HasMandateOfMember(Guid payerId) => _withMandateOfMember.Contains(payerId);

    public async Task LoadAsync(List<HouseholdDraft> drafts, DateOnly today, CancellationToken cancellation)
    {
        if (drafts.TrueForAll(draft => draft.NamedPayer is null))
        {
            return;
        }

        var rows = await access.ReadAllMembers().Members.Where(member => !member.IsErased)
            .Select(member => ValueTuple.Create(member.Id, new MemberData
            {
                MemberNumber = member.MemberNumber,
                FirstName = member.FirstName,
                LastName = member.LastName,
                Email = member.Email,
                Street = member.Street,
                HouseNumber = member.HouseNumber,
                PostalCode = member.PostalCode,
                City = member.City,
                Country = member.Country,
                ExitDate = member.ExitDate,
            }))
            .ToListAsync(cancellation);
        var members = rows.ConvertAll(row => new Person(
            row.Item1, row.Item2.DisplayName, row.Item2, HasLeft: !ActiveRule.IsActiveOn(today, row.Item2.ExitDate)));
        var contacts = await database.Contacts.AsNoTracking().Where(contact => !contact.IsErased).ToListAsync(cancellation);
        _byNumber = members.ToDictionary(member => member.Member!.MemberNumber!);
        _byName = members.Concat(contacts.Select(contact => new Person(contact.Id, contact.Details.DisplayName)))
            .ToLookup(person => HouseholdDraft.NameKeyOf(person.Name));
    }

    /// <returns>Null if the list names none, or none that can be found.</returns>
    public Guid? Find(HouseholdDraft draft, DraftedMember head, Func<Guid, MandateUse?> mandateOf, ImportPlan plan)
    {
        if (draft.NamedPayer is not { } named)
        {
            return null;
        }

        var payerId = Candidates(named, draft, head) switch
        {
            [{ HasLeft: true } former] => ContactForFormer(former, draft, mandateOf, plan),
            [var only] => only.Id,
            [] when !named.Any(char.IsAsciiDigit) => ContactForOutsider(named, draft, head, mandateOf, plan),
            _ => null,
        };
        if (payerId is null)
        {
            tally.Warn(draft.Line, Error.Invalid(ListTargets.HouseholdPayer, "unknown_payer", Phrase.Of(
                "“{0}” names no single member or contact, so {1} pays. To name another, give their member number.",
                named,
                head.Data.DisplayName)));
        }

        return payerId;
    }

    private static ContactDetails AtAddressOf(MemberData member) => new()
    {
        Street = member.Street,
        HouseNumber = member.HouseNumber,
        PostalCode = member.PostalCode,
        City = member.City,
        Country = member.Country,
    };

    private static DraftedMember? WithMandateHeldBy(string name, HouseholdDraft draft, Func<Guid, MandateUse?> mandateOf) =>
        draft.Members.Find(member => mandateOf(member.Id)?.IsHeldBy(name) == true);

    // Of several with that name, it means the one in the household, else the one who lives with them.
    private List<Person> Candidates(string named, HouseholdDraft draft, DraftedMember head)
    {
        if (_byNumber.TryGetValue(named, out var numbered))
        {
            return [numbered];
        }

        List<Person> namesakes = [.. _byName![HouseholdDraft.NameKeyOf(named)]];
        Predicate<Person>[] tests =
        [
            person => draft.Members.Exists(member => member.Id == person.Id),
            person => person.Member is { } member && MemberIndex.AddressOf(member) == MemberIndex.AddressOf(head.Data),
            person => !person.HasLeft,
        ];
        return tests.Select(namesakes.FindAll).FirstOrDefault(found => found.Count == 1) ?? namesakes;
    }

    // Parents leave the club and go on paying for their children, which in Mila only a contact can.
    private Guid? ContactForFormer(Person former, HouseholdDraft draft, Func<Guid, MandateUse?> mandateOf, ImportPlan plan)
    {
        if (_byName![HouseholdDraft.NameKeyOf(former.Name)].Where(person => person.Member is null).ToList() is [var contact])
        {
            return contact.Id;
        }

        var member = former.Member!;
        var details = AtAddressOf(member) with { FirstName = member.FirstName, LastName = member.LastName, Email = member.Email };
        var mandateFrom = mandateOf(former.Id) is null ? WithMandateHeldBy(former.Name, draft, mandateOf)?.Id : former.Id;
        return NewContact(details, MemberIndex.AddressOf(member), mandateFrom, draft.Line, plan);
    }

    private Guid? ContactForOutsider(
        string name, HouseholdDraft draft, DraftedMember head, Func<Guid, MandateUse?> mandateOf, ImportPlan plan)
    {
        var (first, last) = PersonNames.Split(name, plan.List.IsLastNameFirst);
        var details = AtAddressOf(head.Data) with { FirstName = first, LastName = last };
        return NewContact(details, MemberIndex.AddressOf(head.Data), WithMandateHeldBy(name, draft, mandateOf)?.Id, draft.Line, plan);
    }

    /// <param name="mandateFrom">The member whose mandate is the contact's too.</param>
    private Guid? NewContact(ContactDetails details, string address, Guid? mandateFrom, int line, ImportPlan plan)
    {
        var name = details.DisplayName;
        var key = $"{HouseholdDraft.NameKeyOf(name)}\n{address}";
        if (_newContacts.TryGetValue(key, out var known))
        {
            return known;
        }

        var contact = Contact.Create(details, plan.Rules);
        if (contact.Failed)
        {
            return null;
        }

        var id = _newContacts[key] = database.Add(contact.Value).Entity.Id;
        plan.List.Session.Created.Add(id);
        if (mandateFrom is { } memberId)
        {
            unitOfWork.Raise(new PayerBecameContact(memberId, id));
            _withMandateOfMember.Add(id);
        }

        tally.Warn(line, Error.Invalid(ListTargets.HouseholdPayer, "new_contact", mandateFrom is null
            ? Phrase.Of("{0} is no member, and pays as a new contact. To debit them, enter their mandate.", name)
            : Phrase.Of("{0} is no member, and pays as a new contact, with the mandate from the list.", name)));
        return id;
    }

    /// <param name="Member">Null for a contact.</param>
    private sealed record Person(Guid Id, string Name, MemberData? Member = null, bool HasLeft = false);
}
