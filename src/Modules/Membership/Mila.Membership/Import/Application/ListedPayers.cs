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
    private Dictionary<string, Guid> _byNumber = [];
    private ILookup<string, Guid>? _byName;

    /// <summary>A new contact who was given the mandate that one of the members came with.</summary>
    public bool HasMandateOfMember(Guid payerId) => _withMandateOfMember.Contains(payerId);

    public async Task LoadAsync(List<HouseholdDraft> drafts, CancellationToken cancellation)
    {
        if (drafts.TrueForAll(draft => draft.NamedPayer is null))
        {
            return;
        }

        var members = await access.ReadAllMembers().Members
            .Select(member => new { member.Id, member.MemberNumber, Name = member.FirstName + " " + member.LastName })
            .ToListAsync(cancellation);
        var contacts = await database.Contacts.AsNoTracking().Where(contact => !contact.IsErased).ToListAsync(cancellation);
        _byNumber = members.ToDictionary(member => member.MemberNumber, member => member.Id);
        _byName = members.Select(member => (member.Name, member.Id))
            .Concat(contacts.Select(contact => (Name: contact.Details.DisplayName, contact.Id)))
            .ToLookup(person => HouseholdDraft.NameKeyOf(person.Name), person => person.Id);
    }

    /// <returns>Null if the list names none, or none that can be found.</returns>
    public Guid? Find(HouseholdDraft draft, DraftedMember head, Func<Guid, MandateUse?> mandateOf, ImportPlan plan)
    {
        if (draft.NamedPayer is not { } named)
        {
            return null;
        }

        if (_byNumber.TryGetValue(named, out var numbered))
        {
            return numbered;
        }

        var namesakes = _byName![HouseholdDraft.NameKeyOf(named)].ToList();
        if (draft.Members.Find(member => namesakes.Contains(member.Id)) is { } own)
        {
            return own.Id;
        }

        if (namesakes is [var only])
        {
            return only;
        }

        var contactId = namesakes.Count == 0 && !named.Any(char.IsAsciiDigit) ? ContactFor(named, draft, head, mandateOf, plan) : null;
        if (contactId is null)
        {
            tally.Warn(draft.Line, Error.Invalid(ListTargets.HouseholdPayer, "unknown_payer", Phrase.Of(
                "“{0}” names no single member or contact, so {1} pays. To name another, give their member number.",
                named,
                head.Data.DisplayName)));
        }

        return contactId;
    }

    private Guid? ContactFor(string name, HouseholdDraft draft, DraftedMember head, Func<Guid, MandateUse?> mandateOf, ImportPlan plan)
    {
        var key = $"{HouseholdDraft.NameKeyOf(name)}\n{MemberIndex.AddressOf(head.Data)}";
        if (_newContacts.TryGetValue(key, out var known))
        {
            return known;
        }

        var (first, last) = PersonNames.Split(name, plan.List.IsLastNameFirst);
        var contact = Contact.Create(AtAddressOf(head.Data) with { FirstName = first, LastName = last }, plan.Rules);
        if (contact.Failed)
        {
            return null;
        }

        var id = _newContacts[key] = database.Add(contact.Value).Entity.Id;
        plan.List.Session.Created.Add(id);
        if (draft.Members.Find(member => mandateOf(member.Id)?.IsHeldBy(name) == true) is { } withMandate)
        {
            unitOfWork.Raise(new PayerBecameContact(withMandate.Id, id));
            _withMandateOfMember.Add(id);
        }

        tally.Warn(draft.Line, Error.Invalid(ListTargets.HouseholdPayer, "new_contact", HasMandateOfMember(id)
            ? Phrase.Of("{0} is no member, and becomes a contact at the household’s address, with its mandate.", name)
            : Phrase.Of("{0} is no member, and becomes a contact at the household’s address. To debit them, enter their mandate.", name)));
        return id;
    }

    private static ContactDetails AtAddressOf(MemberData member) => new()
    {
        Street = member.Street,
        HouseNumber = member.HouseNumber,
        PostalCode = member.PostalCode,
        City = member.City,
        Country = member.Country,
    };
}
