using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Households;

/// <summary>The form carries the household from one search to the next, so nothing is stored before it is saved.</summary>
internal abstract class HouseholdFormPage(ClubClock clock) : MilaPage
{
    private const int MaxFound = 10;

    public override Permission Permission => MemberPermissions.Manage;

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public Guid? PayerId { get; set; }

    [BindProperty]
    public List<HouseholdRow> Rows { get; set; } = [];

    [BindProperty]
    public int? Version { get; set; }

    [BindProperty]
    public string? Query { get; set; }

    /// <summary>The members and the payer.</summary>
    public OrderedDictionary<Guid, Addressee> People { get; private set; } = [];

    public IReadOnlyList<Addressee> Found { get; private set; } = [];

    public bool MayFindMore { get; private set; }

    public async Task OnPostPickAsync(Guid? add, Guid? pays)
    {
        Rows.RemoveAll(row => row.Role is null);
        if (add is { } memberId)
        {
            await AddAsync([memberId]);
        }

        if (pays is not null)
        {
            PayerId = pays;
            Query = null;
        }
    }

    protected Task<IActionResult> SaveAsync(Guid? id)
    {
        var members = Rows.Where(row => row.Role is not null).Select(row => new HouseholdMemberInput(row.MemberId, row.Role));
        return ConfirmAsync(
            new(Phrase.Of("This changes fees or who is asked for them"), Phrase.Of("Save")),
            new SaveHousehold(id, new(Name, PayerId, new([.. members])), Version),
            saved => Done($"/households/{saved}", Phrase.Of("Saved.")));
    }

    /// <summary>Proposes their roles from their birth dates, and a name and a payer while there is none.</summary>
    protected async Task AddAsync(IEnumerable<Guid> memberIds)
    {
        Guid[] ids = [.. memberIds.Except(Rows.Select(row => row.MemberId))];
        var birthDates = await AskAsync(new GetBirthDates(ids));
        foreach (var member in await AskAsync(new GetMembers(ids)))
        {
            var role = HouseholdRoles.Propose(birthDates.TryGetValue(member.Id, out var born) ? born : null, clock.Today);
            Rows.Add(new() { MemberId = member.Id, Role = role });
            Name ??= member.Data.LastName;
            if (role == HouseholdRole.Adult && !member.IsFormer)
            {
                PayerId ??= member.Id;
            }
        }
    }

    protected override async Task LoadAsync()
    {
        var people = await AskAsync(new GetAddressees([.. Rows.Select(row => row.MemberId).Union([PayerId.GetValueOrDefault()])]));
        People = new(people.Select(person => KeyValuePair.Create(person.Id, person)));
        if (TypedText.Line(Query) is not { } text)
        {
            return;
        }

        var members = await AskAsync(new FindMembers(text));
        var contacts = await AskAsync(new ListContacts(new(PageSize: MaxFound), text));
        var ids = members.Select(member => member.Id).Concat(contacts.Items.Select(contact => contact.Id));
        var found = await AskAsync(new GetAddressees([.. ids.Except(Rows.Select(row => row.MemberId))]));
        Found = [.. found.Where(person => !person.IsErased)];
        MayFindMore = members.Count >= MaxFound || contacts.Total > MaxFound;
    }
}

internal sealed class HouseholdRow
{
    public Guid MemberId { get; set; }

    /// <summary>Null takes the member out.</summary>
    public HouseholdRole? Role { get; set; }
}
