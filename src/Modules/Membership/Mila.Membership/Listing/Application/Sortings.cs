using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Parameters = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Membership.Listing.Application;

internal delegate SortedIds Sorting(IQueryable<Member> members, bool descending, Parameters parameters);

/// <summary>How each kind of column orders the list, in a form that an index can answer where there is one.</summary>
internal static class Sortings
{
    /// <summary>As much of a custom text as its index holds.</summary>
    private const int IndexedLength = 100;

    public static Sorting By(Expression<Func<Member, object?>> key) => (members, descending, _) =>
    {
        var hasValue = Expression.NotEqual(key.Body, Expression.Constant(null));
        return descending
            ? new(
                ThenByName(members.Where(Condition(hasValue)).OrderByDescending(key)),
                ThenByName(members.Where(Condition(Expression.Not(hasValue))).OrderBy(key)))
            : new(ThenByName(members.OrderBy(key)));

        Expression<Func<Member, bool>> Condition(Expression body) => Expression.Lambda<Func<Member, bool>>(body, key.Parameters);
    };

    public static Sorting By(CustomField field, IQueryable<CustomValue> customValues) => (members, descending, _) =>
    {
        var fieldId = field.Id;
        var values = customValues.Where(value => value.FieldId == fieldId && members.Any(member => member.Id == value.MemberId));
        var texts = values.Where(value => value.Number == null);
        var sorted = (field.Type is FieldType.Integer or FieldType.Date or FieldType.Boolean, descending) switch
        {
            (true, false) => values.OrderBy(value => value.Number).ThenBy(value => value.MemberId),
            (true, true) => values.OrderByDescending(value => value.Number).ThenByDescending(value => value.MemberId),
            (false, false) => texts.OrderBy(value => value.Text.Substring(0, IndexedLength))
                .ThenBy(value => value.Text).ThenBy(value => value.MemberId),
            (false, true) => texts.OrderByDescending(value => value.Text.Substring(0, IndexedLength))
                .ThenByDescending(value => value.Text).ThenBy(value => value.MemberId),
        };
        var without = members.Where(member => !member.Values.Any(value => value.FieldId == fieldId));
        return new(sorted.Select(value => value.MemberId), ThenByName(without.OrderBy(member => member.FirstName)));
    };

    /// <returns>Null if the list cannot be sorted by that column.</returns>
    public static Sorting? By(IMemberColumn column, MembershipDbContext database) =>
        column.SortKeys(new Dictionary<string, string>()) is null
            ? null
            : (members, descending, parameters) =>
                By(database.Database.SqlQuery<SortKey>(column.SortKeys(parameters)!), members, descending);

    private static SortedIds By(IQueryable<SortKey> keys, IQueryable<Member> members, bool descending)
    {
        var rows = members.LeftJoin(
            keys, member => member.Id, key => key.MemberId, (member, key) => new { member.Id, key!.Number, key.Text });
        var sorted = descending
            ? rows.OrderBy(row => row.Number == null && row.Text == null)
                .ThenByDescending(row => row.Number)
                .ThenByDescending(row => row.Text)
            : rows.OrderBy(row => row.Number).ThenBy(row => row.Text);
        return new(sorted.ThenBy(row => row.Id).Select(row => row.Id));
    }

    private static IQueryable<Guid> ThenByName(IOrderedQueryable<Member> members) => members
        .ThenBy(member => member.FirstName)
        .ThenBy(member => member.LastName)
        .ThenBy(member => member.Id)
        .Select(member => member.Id);

    private sealed class SortKey
    {
        public Guid MemberId { get; init; }

        public decimal? Number { get; init; }

        public string? Text { get; init; }
    }
}
