using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Contacts;

internal sealed class DetailsModel(IEnumerable<IContactSection> sections, IEnumerable<IHistoryView> historyViews) : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadAll;

    [FromRoute]
    public Guid Id { get; set; }

    public Addressee Contact { get; private set; } = null!;

    public IReadOnlyList<HouseholdSheet> Households { get; private set; } = [];

    public List<Fragment> Sections { get; } = [];

    public Fragment? History { get; private set; }

    public Task<IActionResult> OnPostDeleteAsync() => ConfirmAsync(
        new(Phrase.Of("Delete this contact?"), Phrase.Of("Delete"), Phrase.Of("This cannot be undone.")) { IsDestructive = true },
        new DeleteContact(Id),
        "/contacts",
        Phrase.Of("The contact is deleted."));

    protected override async Task LoadAsync()
    {
        Contact = (await AskAsync(new GetContact(Id))).ToAddressee();
        Households = (await AskAsync(new ListHouseholds(new(PageSize: int.MaxValue)) { PersonId = Id })).Items;
        foreach (var section in sections.Where(section => Actor.May(section.Permission)).OrderBy(section => section.Order))
        {
            if (await section.LoadAsync(Contact, Cancellation) is { } fragment)
            {
                Sections.Add(fragment);
            }
        }

        if (Actor.May(HistoryPermissions.Read) && historyViews.SingleOrDefault() is { } view)
        {
            History = await view.LoadAsync(Id, Cancellation);
        }
    }
}
