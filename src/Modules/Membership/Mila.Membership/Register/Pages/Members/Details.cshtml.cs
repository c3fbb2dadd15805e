using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Members;

internal sealed class DetailsModel(
    IEnumerable<IMemberTab> tabs, IEnumerable<IMemberSection> sections, IEnumerable<IChildPermissions> forChildren) : MilaPage
{
    public override Permission Permission => MemberPermissions.Read;

    [FromRoute]
    public Guid Id { get; set; }

    public MemberSheet Sheet { get; private set; } = null!;

    /// <summary>For the staff: those that the member is in or pays for.</summary>
    public IReadOnlyList<HouseholdSheet> Households { get; private set; } = [];

    /// <summary>Until a club has a household, it finds this only behind "More".</summary>
    public bool OffersHousehold { get; private set; }

    /// <summary>For a member: the others whose pages they may open.</summary>
    public IReadOnlyList<Addressee> OwnFamily { get; private set; } = [];

    public List<Fragment> Sections { get; } = [];

    public IReadOnlyList<IMemberTab> Tabs { get; private set; } = [];

    public (IMemberTab Tab, Fragment Content)? Open { get; private set; }

    // Bookmarks and mails outlast a merge.
    public async Task<IActionResult> OnGetAsync()
    {
        var found = await SendAsync(new GetMemberSheet(Id));
        if (found.Failed && await AskAsync(new FindMergedMember(Id)) is { } keptId)
        {
            return Done($"/members/{keptId}{Request.QueryString}", Phrase.Of("The member you asked for has been merged with this one."));
        }

        Sheet = found.Value;
        return Page();
    }

    public Task<IActionResult> OnPostDeleteAsync() =>
        ConfirmAsync(
            new(
                Phrase.Of("Delete this member?"),
                Phrase.Of("Delete member"),
                Phrase.Of("This cannot be undone. For someone who leaves the club, set an exit date instead."))
            {
                IsDestructive = true,
            },
        new DeleteMember(Id),
        LastList.UrlFrom(Request),
        Phrase.Of("The member is deleted."));

    protected override async Task LoadAsync()
    {
        Sheet ??= await AskAsync(new GetMemberSheet(Id));
        LastList.Remember(HttpContext, Id);
        if (Actor.May(MemberPermissions.ReadAll))
        {
            Households = (await AskAsync(new ListHouseholds(new(PageSize: Paging.MaxPageSize)) { PersonId = Id })).Items;
            OffersHousehold = Actor.May(MemberPermissions.Manage) && Households.Count == 0
                && !Sheet.Member.IsFormer && !Sheet.Data.IsErased && await AskAsync(new HasHouseholds());
        }
        else if (Actor.May(MemberPermissions.ReadHousehold))
        {
            OwnFamily = [.. (await AskAsync(new ListOwnFamily())).Where(person => person.Id != Id)];
        }

        foreach (var section in sections.Where(section => Reaches(section.Permission)).OrderBy(section => section.Order))
        {
            if (await section.LoadAsync(Sheet.Member, Cancellation) is { } fragment)
            {
                Sections.Add(fragment);
            }
        }

        Tabs = [.. tabs.Where(tab => tab.IsOffered && Reaches(tab.Permission) && tab.AppliesTo(Sheet.Member)).OrderBy(tab => tab.Order)];
        Tabs = await Tabs.ToAsyncEnumerable()
            .Where(async (tab, cancellation) => await tab.IsOfUseAsync(Sheet.Member, cancellation))
            .ToListAsync(Cancellation);
        if (Tabs.OrderByDescending(tab => tab.Key == Request.Query["tab"]).FirstOrDefault() is { } open)
        {
            Open = (open, await open.LoadAsync(Sheet.Member, Cancellation));
        }
    }

    // An adult sees only some of the tabs of a child's page.
    private bool Reaches(Permission permission) => Actor.ScopeOf(permission) switch
    {
        Scope.All or Scope.Groups => true,
        Scope.None => false,
        _ => Sheet.Member.UserId == Actor.UserId
            || (!Actor.May(MemberPermissions.ReadAll) && forChildren.Any(source => source.Permissions.Contains(permission))),
    };
}
