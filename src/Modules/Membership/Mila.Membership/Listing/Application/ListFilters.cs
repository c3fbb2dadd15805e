using System.Globalization;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Parameters = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Membership.Listing.Application;

internal delegate IQueryable<Member> Narrowing(IQueryable<Member> members, string value, Parameters parameters);

/// <param name="Type">What a value must be. A choice has <paramref name="Options"/>.</param>
internal sealed record ListFilter(string Parameter, Phrase Label, FieldType Type, Narrowing Narrow, IReadOnlyList<FilterOption> Options)
{
    public Phrase Unset { get; init; } = Phrase.Of("All");

    /// <summary>False for one that only links from the statistics use.</summary>
    public bool IsOffered { get; init; } = true;

    /// <summary>The actor may not use it.</summary>
    public bool IsWithheld { get; init; }

    /// <summary>Offered at once, and not behind “More filters”.</summary>
    public bool IsCommon => Type == FieldType.Choice && !Parameter.StartsWith("custom_field_", StringComparison.Ordinal);

    /// <summary>Other words for an option, such as a group's id or name beside its slug.</summary>
    public Func<string, string?> Alias { get; init; } = _ => null;

    /// <summary>A quicker count for when nothing else narrows the list; null if there is none.</summary>
    public Func<string, Parameters, IQueryable<int>?> CountAlone { get; init; } = (_, _) => null;

    public Result<string> Parse(string typed)
    {
        if (IsWithheld)
        {
            return Error.Forbidden with { Field = Parameter };
        }

        return typed.Length > MemberRules.MaxTextLength
            ? FieldErrors.TooLong(Parameter, MemberRules.MaxTextLength)
            : CustomValue.Parse(Alias(typed) ?? typed, Type, Parameter, [.. Options.Select(option => option.Value)]);
    }

    public FilterOption? OptionOf(string value) => Options.FirstOrDefault(option => option.Value == value);
}

/// <summary>Every filter that the actor can use. Each narrows the query in SQL.</summary>
internal sealed class ListFilters(
    MembershipDbContext database,
    MemberAccess access,
    Definitions definitions,
    GroupsInScope groupsInScope,
    ClubClock clock,
    IEnumerable<IMemberFilter> extensions,
    ActorContext actors)
{
    private static readonly FilterOption All = new("all", Phrase.Of("All"), IsListed: false);

    public async Task<IReadOnlyList<ListFilter>> AllAsync(CancellationToken cancellation)
    {
        List<ListFilter> filters =
        [
            Status(),
            .. actors.May(MemberPermissions.ReadMany) ? [InGroup(await groupsInScope.ListAsync(cancellation))] : Array.Empty<ListFilter>(),
            .. extensions.Where(extension => !actors.May(extension.Permission)).Select(Withheld),
        ];
        foreach (var extension in extensions.Where(extension => actors.May(extension.Permission)))
        {
            filters.Add(
                new(extension.Parameter, extension.Label, FieldType.Choice, Through(extension), await extension.OptionsAsync(cancellation))
                {
                    Unset = extension.Unset,
                    CountAlone = (value, all) => extension.CountWith(value, all) is { } sql ? database.Database.SqlQuery<int>(sql) : null,
                });
        }

        var today = clock.Today;
        var past = access.InScopeOf(MemberPermissions.Read).PastMemberships;
        return
        [
            .. filters,
            OnDate("join_from", Phrase.Of("Joined from"), (members, day) => members.Where(member => member.JoinDate >= day)),
            OnDate("join_to", Phrase.Of("Joined until"), (members, day) => members.Where(member => member.JoinDate <= day)),
            OnDate("exit_from", Phrase.Of("Left from"), (members, day) => members.Where(member => member.ExitDate >= day)),
            OnDate("exit_to", Phrase.Of("Left until"), (members, day) => members.Where(member => member.ExitDate <= day)),
            OnDate("member_on", Phrase.Of("Member on"), (members, day) => members.Matching(new MembersOnDay(day, past))) with
            {
                IsOffered = false,
            },
            InYear("joined_in", Phrase.Of("Joined in"), (members, year) => members.Matching(new MembersWhoJoinedIn(year, today, past))),
            InYear("left_in", Phrase.Of("Left in"), (members, year) => members.Matching(new MembersWhoLeftIn(year, today, past))),
            .. (await definitions.VisibleFieldsAsync(cancellation)).SelectMany(field => Of(field).Append(Exactly(field))),
        ];
    }

    // Ignoring its parameter would list members whom nobody has asked for.
    private static ListFilter Withheld(IMemberFilter extension) =>
        new(extension.Parameter, extension.Label, FieldType.Choice, (members, _, _) => members, [])
        {
            IsOffered = false,
            IsWithheld = true,
        };

    private static ListFilter OnDate(string parameter, Phrase label, Func<IQueryable<Member>, DateOnly, IQueryable<Member>> narrow) =>
        new(
            parameter,
            label,
            FieldType.Date,
            (members, value, _) => narrow(members, DateOnly.Parse(value, CultureInfo.InvariantCulture)),
            []);

    private static ListFilter InYear(string parameter, Phrase label, Func<IQueryable<Member>, long, IQueryable<Member>> narrow) =>
        new(
            parameter,
            label,
            FieldType.Integer,
            (members, value, _) => narrow(members, long.Parse(value, CultureInfo.InvariantCulture)),
            [])
        {
            IsOffered = false,
        };

    private static ListFilter Exactly(CustomField field) =>
        new($"{field.Key}_is", Phrase.Verbatim(field.Name), FieldType.String, Equal(field.Id), []) { IsOffered = false };

    private static Narrowing Equal(Guid fieldId) =>
        (members, text, _) => members.Where(member => member.Values.Any(value => value.FieldId == fieldId && value.Text == text));

    // The census links to those who were members on its day, and so in the group on that day.
    private DateOnly DayOf(Parameters parameters) =>
        Dates.Parse(parameters.GetValueOrDefault("member_on"), null) is { Failed: false } day ? day.Value : clock.Today;

    private ListFilter InGroup(IReadOnlyList<Group> groups) => new(
        "group",
        Phrase.Of("Group"),
        FieldType.Choice,
        (members, slug, all) => members.Matching(new MembersOfGroup(groups.Single(group => group.Slug == slug).Id, DayOf(all))),
        [.. groups.Select(group => new FilterOption(group.Slug, Phrase.Verbatim(group.Name)))])
    {
        Alias = typed =>
            groups.Any(group => group.Slug == typed)
                ? null
                : groups
                    .FirstOrDefault(group =>
                        group.NameKey == Naming.KeyOf(typed) || (Guid.TryParse(typed, out var id) && id == group.Id))
                    ?.Slug,
    };

    private static IEnumerable<ListFilter> Of(CustomField field)
    {
        var (id, type, name) = (field.Id, field.Type, Phrase.Verbatim(field.Name));
        var equal = Equal(id);
        return type switch
        {
            FieldType.Boolean =>
            [
                new(field.Key, name, FieldType.Choice, (members, text, all) => text == All.Value ? members : equal(members, text, all),
                    [new("true", Phrase.Of("Yes")), new("false", Phrase.Of("No")), All])
                {
                    Alias = typed =>
                        typed switch
                        {
                            "yes" => "true",
                            "no" => "false",
                            _ => null,
                        },
                },
            ],
            FieldType.Choice =>
            [
                new(field.Key, name, type, equal, [.. field.Choices.Select(choice => new FilterOption(choice, Phrase.Verbatim(choice)))]),
            ],
            FieldType.Integer or FieldType.Date =>
            [
                Between($"{field.Key}_from", Phrase.Of("{0} from", field.Name), number => (number, long.MaxValue)),
                Between($"{field.Key}_to", Phrase.Of("{0} up to", field.Name), number => (long.MinValue, number)),
            ],
            _ => [new(field.Key, Phrase.Of("{0} contains", field.Name), FieldType.String, Containing, [])],
        };

        ListFilter Between(string parameter, Phrase label, Func<long, (long, long)> range) =>
            new(
                parameter,
                label,
                type,
                (members, text, _) =>
                {
                    var (least, most) = range(CustomValue.NumberOf(text, type)!.Value);
                    return members.Where(member =>
                        member.Values.Any(value => value.FieldId == id && value.Number >= least && value.Number <= most));
                }, []);

        IQueryable<Member> Containing(IQueryable<Member> members, string text, Parameters parameters)
        {
            var pattern = $"%{LikePattern.Escape(text)}%";
            return members.Where(member =>
                member.Values.Any(value => value.FieldId == id && EF.Functions.ILike(value.Text, pattern, @"\")));
        }
    }

    private ListFilter Status() => new(
        "status",
        Phrase.Of("Status"),
        FieldType.Choice,
        (members, status, _) => status switch
        {
            "active" => members.Matching(new ActiveMembers(clock.Today)),
            "former" => members.Matching(new FormerMembers(clock.Today)),
            "future" => members.Matching(new FutureMembers(clock.Today)),
            _ => members,
        },
        [new("active", Phrase.Of("Active")), new("former", Phrase.Of("Former")), new("future", Phrase.Of("Not yet joined")), All]);

    private Narrowing Through(IMemberFilter extension) => (members, value, parameters) =>
    {
        var matching = extension.MembersWith(value, parameters) is { } sql ? database.Database.SqlQuery<Guid>(sql) : null;
        return matching is null ? members : members.Where(member => matching.Contains(member.Id));
    };
}
