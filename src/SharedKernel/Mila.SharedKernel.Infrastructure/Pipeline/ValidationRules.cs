using FluentValidation;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

/// <summary>FluentValidation's rules, answering in Mila's words. The error's field is the property's name in snake_case.</summary>
public static class ValidationRules
{
    public static IRuleBuilderOptions<T, TProperty> Says<T, TProperty>(
        this IRuleBuilderOptions<T, TProperty> rule, string code, Phrase message) =>
        rule.WithState(_ => Error.Invalid(null, code, message));

    public static IRuleBuilderOptions<T, TProperty> Required<T, TProperty>(this IRuleBuilder<T, TProperty> rule) =>
        rule.NotEmpty().WithState(_ => FieldErrors.Required(null));

    public static IRuleBuilderOptions<T, string?> AtMost<T>(this IRuleBuilder<T, string?> rule, int maxLength) =>
        rule.MaximumLength(maxLength).WithState(_ => FieldErrors.TooLong(null, maxLength));

    public static IRuleBuilderOptions<T, Paging> WithinLimits<T>(this IRuleBuilder<T, Paging> rule) => rule.ChildRules(paging =>
    {
        paging.RuleFor(p => p.Page).GreaterThanOrEqualTo(1).Says("out_of_range", Phrase.Of("Pages are counted from 1."));
        paging.RuleFor(p => p.PageSize).InclusiveBetween(1, Paging.MaxPageSize)
            .Says("out_of_range", Phrase.Of("A page holds 1 to {0:N0} rows.", Paging.MaxPageSize));
    });
}
