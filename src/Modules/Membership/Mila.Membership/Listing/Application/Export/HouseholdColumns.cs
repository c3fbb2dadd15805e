using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Application;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using CellsByMember = System.Collections.Generic.IReadOnlyDictionary<System.Guid, Mila.Membership.Contracts.Cell>;
using Parameters = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Membership.Listing.Application.Export;

/// <param name="Payer">A member's number, or a contact's name.</param>
internal sealed record ExportedPlace(string Household, string? Payer, HouseholdRole Role);

/// <summary>Reads a chunk's households once for all of their columns.</summary>
internal sealed class ExportedHouseholds(MembershipDbContext database, MemberAccess access)
{
    private IReadOnlyList<Guid> _memberIds = [];
    private Dictionary<Guid, ExportedPlace> _places = [];

    public async Task<IReadOnlyDictionary<Guid, ExportedPlace>> OfAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        if (memberIds.SequenceEqual(_memberIds))
        {
            return _places;
        }

        var inScope = access.InScopeOf(MemberPermissions.Export);
        var (members, seesContacts) = (inScope.Members, inScope.IsEveryone);
        var places =
            from link in inScope.HouseholdLinks
            join household in database.Households on link.HouseholdId equals household.Id
            where memberIds.Contains(link.MemberId)
            let number = members.Where(payer => payer.Id == household.PayerId).Select(payer => payer.MemberNumber).FirstOrDefault()
            let contact = database.Contacts.Where(payer => seesContacts && payer.Id == household.PayerId)
                .Select(payer => payer.Organisation ?? (payer.FirstName + " " + payer.LastName).Trim())
                .FirstOrDefault()
            select new { link.MemberId, Place = new ExportedPlace(household.Name, number ?? contact, link.Role) };
        _places = await places.ToDictionaryAsync(row => row.MemberId, row => row.Place, cancellation);
        _memberIds = memberIds;
        return _places;
    }
}

/// <summary>The household in an export, so that an import can form it again.</summary>
internal abstract class HouseholdColumn(ExportedHouseholds households, string key, Func<ExportedPlace, string?> read) : IMemberColumn
{
    public Permission Permission => MemberPermissions.ReadHousehold;

    public string Key => key;

    public Phrase Label => ListTargets.All.Single(column => column.Key == key).Label;

    public ColumnUse Use => ColumnUse.Exported;

    public int Position => 10 + ListTargets.All.TakeWhile(column => column.Key != key).Count();

    public async Task<CellsByMember> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        (await households.OfAsync(memberIds, cancellation)).ToDictionary(each => each.Key, each => new Cell(read(each.Value)));

    public FormattableString? SortKeys(Parameters parameters) => null;
}

internal sealed class HouseholdNameColumn(ExportedHouseholds households)
    : HouseholdColumn(households, ListTargets.Household, place => place.Household);

internal sealed class HouseholdPayerColumn(ExportedHouseholds households)
    : HouseholdColumn(households, ListTargets.HouseholdPayer, place => place.Payer);

internal sealed class HouseholdRoleColumn(ExportedHouseholds households)
    : HouseholdColumn(households, ListTargets.HouseholdRole, place => place.Role.WireName());
