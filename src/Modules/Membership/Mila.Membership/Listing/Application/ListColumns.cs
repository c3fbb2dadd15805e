using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Application;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Parameters = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Membership.Listing.Application;

internal delegate Task<IEnumerable<Cell>> Cells(
    IReadOnlyList<MemberRecord> members, Parameters parameters, CancellationToken cancellation);

internal sealed record ListColumn(string Key, Phrase Label, ColumnUse Use, Cells CellsAsync, Sorting? Sort, CustomField? Field = null);

/// <summary>Every column that the actor can see: the member's fields, groups, custom fields, and other modules' columns.</summary>
internal sealed class ListColumns(
    MembershipDbContext database,
    MemberAccess access,
    Definitions definitions,
    ISettings settings,
    ClubClock clock,
    ActorContext actors,
    IEnumerable<IMemberColumn> extensions)
{
    private const ColumnUse Ordinary = ColumnUse.Offered | ColumnUse.Exported;

    private static readonly string[] ShownAtFirst = ["member_number", "first_name", "last_name", "email"];

    public async Task<IReadOnlyList<ListColumn>> AllAsync(CancellationToken cancellation)
    {
        var groups = await definitions.GroupsAsync(cancellation);
        var byFirstGroup = Sortings.By(FirstGroup(GroupLink.HeldOn(clock.Today)));
        ListColumn[] columns =
        [
            .. MemberField.All.Where(field => definitions.ShowsStaffData || !field.StaffOnly).Select(Of),
            new("groups", Phrase.Of("Groups"), Ordinary | ColumnUse.ShownAtFirst, Each(data => NamesOf(groups, data)), byFirstGroup),
            .. (await definitions.VisibleFieldsAsync(cancellation)).Select(Of),
            .. extensions.Where(extension => actors.May(extension.Permission)).OrderBy(extension => extension.Position).Select(Of),
            new(ListTargets.DeathDate, Phrase.Of("Date of death"), ColumnUse.Exported, Each(data => data.DiedOn), Sort: null),
        ];
        var clubsChoice = settings
            .Get(MemberSettings.FieldVisibility)
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return
        [
            .. columns.Select(column =>
                clubsChoice.Length == 0 || column.Field is not null ? column : Show(column, clubsChoice.Contains(column.Key))),
        ];
    }

    private static ListColumn Show(ListColumn column, bool isShown) =>
        column with { Use = isShown ? column.Use | ColumnUse.ShownAtFirst : column.Use & ~ColumnUse.ShownAtFirst };

    private static string? NamesOf(IReadOnlyList<Group> groups, MemberData data) =>
        data.GroupIds.Count == 0
            ? null
            : GroupNames.Join(groups.Where(group => data.GroupIds.Contains(group.Id)).Select(group => group.Name));

    private static Cells Each(Func<MemberData, object?> read) =>
        (members, _, _) => Task.FromResult(members.Select(member => new Cell(read(member.Data))));

    private static ListColumn Of(MemberField field) =>
        Show(new(field.Key, field.Label, Ordinary, Each(field.Read), Sortings.By(field.Stored)), ShownAtFirst.Contains(field.Key));

    private Expression<Func<Member, object?>> FirstGroup(Expression<Func<GroupLink, bool>> isHeld) => member => database.Groups
        .Where(group => member.Groups.AsQueryable().Where(isHeld).Any(link => link.GroupId == group.Id))
        .OrderBy(group => group.Position).Select(group => EF.Functions.Collate(group.Name, ModelConventions.ReadingOrder)).FirstOrDefault();

    private ListColumn Of(CustomField field)
    {
        var cells = Each(data => data.CustomValues.GetValueOrDefault(field.Id) is { } text ? CustomValue.Typed(text, field.Type) : null);
        var sorting = Sortings.By(field, access.InScopeOf(MemberPermissions.Read).CustomValues);
        return Show(new(field.Key, Phrase.Verbatim(field.Name), Ordinary, cells, sorting, field), field.ShowInOverview);
    }

    private ListColumn Of(IMemberColumn extension) => new(
        extension.Key,
        extension.Label,
        extension.Use,
        async (members, parameters, cancellation) =>
        {
            // What only exports hold, such as the mandate, an adult gets for themself and not for the children.
            var isOwnOnly = extension.Use == ColumnUse.Exported && !actors.May(MemberPermissions.ReadAll);
            var reached = members.Where(member => !isOwnOnly || member.UserId == actors.Current.UserId);
            var cells = await extension.CellsAsync([.. reached.Select(member => member.Id)], parameters, cancellation);
            return members.Select(member => cells.GetValueOrDefault(member.Id));
        },
        Sortings.By(extension, database));
}
