using System.Linq.Expressions;

namespace Mila.Membership.Contracts;

/// <summary>A member is active through the day of their exit. Modules that keep a copy of that date go by this too.</summary>
public static class ActiveRule
{
    public static bool IsActiveOn(DateOnly day, DateOnly? exitDate) => exitDate is null || exitDate >= day;

    /// <summary>The same for a query.</summary>
    public static Expression<Func<T, bool>> IsActiveOn<T>(DateOnly day, Expression<Func<T, DateOnly?>> exitDateOf)
    {
        Expression<Func<DateOnly?, bool>> isActive = exitDate => exitDate == null || exitDate >= day;
        return Expression.Lambda<Func<T, bool>>(Expression.Invoke(isActive, exitDateOf.Body), exitDateOf.Parameters);
    }
}
