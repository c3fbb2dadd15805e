using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Households;

internal sealed record GetHousehold(Guid Id) : IQuery<HouseholdSheet>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed record ListHouseholds(Paging Paging) : IQuery<Paged<HouseholdSheet>>
{
    public Permission Permission => MemberPermissions.ReadAll;

    /// <summary>Part of the household's name, or what finds one of its members.</summary>
    public string? Text { get; init; }

    /// <summary>Only those that this member or contact is in or pays for.</summary>
    public Guid? PersonId { get; init; }

    /// <summary>Only those with members who stay, and a payer who has left, is about to, or is erased.</summary>
    public bool NeedingPayer { get; init; }
}

internal sealed record HouseholdSheet(Guid Id, int Version, string Name, Addressee Payer, IReadOnlyList<HouseholdPerson> Members)
{
    /// <summary>January's fees are collected in December, so a payer's exit on 31 December cannot wait until it has passed.</summary>
    public const int MonthsOfNotice = 3;

    public required DateOnly Today { get; init; }

    public bool NeedsPayer => (Payer.IsErased || Payer.ExitDate <= Today.AddMonths(MonthsOfNotice)) && Staying.Any();

    /// <summary>The active members who are still in the club when the payer has left.</summary>
    public IEnumerable<HouseholdPerson> Staying =>
        Members.Where(member => !member.Person.IsFormer && !(member.Person.ExitDate <= Payer.ExitDate));
}

internal sealed record HouseholdPerson(Addressee Person, HouseholdRole Role);

internal sealed class ReadHouseholdsHandler(
    MembershipDbContext database,
    HouseholdRegister register,
    AddresseeReader addressees,
    MemberAccess access,
    MemberSearch search,
    ClubClock clock) : IHandler<GetHousehold, HouseholdSheet>, IHandler<ListHouseholds, Paged<HouseholdSheet>>
{
    public async Task<Result<HouseholdSheet>> Handle(GetHousehold request, CancellationToken cancellationToken)
    {
        var page = await LoadAsync(database.Households.Where(household => household.Id == request.Id), new(), cancellationToken);
        return page.Items is [var sheet] ? sheet : HouseholdErrors.NotFound;
    }

    public async Task<Result<Paged<HouseholdSheet>>> Handle(ListHouseholds request, CancellationToken cancellationToken)
    {
        var households = request.PersonId is { } personId ? register.Involving([personId]) : database.Households;
        if (TypedText.Line(request.Text) is { } text)
        {
            if (text.Length > MemberSearch.MaxQueryLength)
            {
                return FieldErrors.TooLong("query", MemberSearch.MaxQueryLength);
            }

            households = await MatchingAsync(households, text, cancellationToken);
        }

        return await LoadAsync(request.NeedingPayer ? NeedingPayer(households) : households, request.Paging, cancellationToken);
    }

    private async Task<IQueryable<Household>> MatchingAsync(IQueryable<Household> households, string text, CancellationToken cancellation)
    {
        var pattern = $"%{LikePattern.Escape(text)}%";
        if (await search.HitsAsync(text, cancellation) is not { } hits)
        {
            return households.Where(household => EF.Functions.ILike(household.Name, pattern, @"\"));
        }

        var found = hits.Select(hit => hit.MemberId);
        return households.Where(household =>
            EF.Functions.ILike(household.Name, pattern, @"\") || household.Links.Any(link => found.Contains(link.MemberId)));
    }

    private IQueryable<Household> NeedingPayer(IQueryable<Household> households)
    {
        var today = clock.Today;
        var members = access.InScopeOf(MemberPermissions.ReadAll).Members;
        var staying = members.Matching(new MembersWhoHaveNotLeft(today));
        var soon = today.AddMonths(HouseholdSheet.MonthsOfNotice);
        var leaving = members.Where(member => member.ExitDate != null && (member.ExitDate <= soon || member.IsErased))
            .Select(member => new { member.Id, member.ExitDate })
            .Concat(database.Contacts.Where(contact => contact.IsErased).Select(contact => new { contact.Id, ExitDate = (DateOnly?)null }));
        var needing =
            from household in database.Households
            join payer in leaving on household.PayerId equals payer.Id
            where household.Links.Any(link => staying.Any(member =>
                member.Id == link.MemberId && (member.ExitDate == null || payer.ExitDate == null || member.ExitDate > payer.ExitDate)))
            select household.Id;
        return households.Where(household => needing.Contains(household.Id));
    }

    private async Task<Paged<HouseholdSheet>> LoadAsync(IQueryable<Household> households, Paging paging, CancellationToken cancellation)
    {
        var page = await households.AsNoTracking().OrderBy(household => household.Name)
            .ThenBy(household => household.Id)
            .ToPageAsync(paging, cancellation);
        var people = await addressees.LoadAsync(
            page.Items.SelectMany(household => household.Links.Select(link => link.MemberId).Append(household.PayerId)), cancellation);
        return page.Map(household => new HouseholdSheet(
            household.Id,
            household.Version,
            household.Name,
            people[household.PayerId],
            [.. household.Data.Members.Select(member => new HouseholdPerson(people[member.MemberId], member.Role))])
        {
            Today = clock.Today,
        });
    }
}
