using System.Linq.Expressions;
using Condition = System.Linq.Expressions.Expression<System.Func<Mila.Membership.Register.Domain.Member, bool>>;

namespace Mila.Membership.Register.Domain;

/// <summary>Combines conditions so that they still become SQL, and none has to be written twice.</summary>
internal static class Conditions
{
    public static Condition Not(Condition condition) =>
        Expression.Lambda<Func<Member, bool>>(Expression.Not(condition.Body), condition.Parameters);

    public static Condition Both(Condition first, Condition second) => Combine(ExpressionType.AndAlso, first, second);

    public static Condition Either(Condition first, Condition second) => Combine(ExpressionType.OrElse, first, second);

    private static Condition Combine(ExpressionType operation, Condition first, Condition second)
    {
        var body = Expression.MakeBinary(operation, first.Body, Expression.Invoke(second, first.Parameters));
        return Expression.Lambda<Func<Member, bool>>(body, first.Parameters);
    }
}
