using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.TagHelpers;

namespace Mila.MembershipFees.FeeTypes.Pages;

internal static class FeeChoices
{
    /// <param name="kept">Offered even if it is archived, because it is the present one.</param>
    public static IEnumerable<Choice> AsChoices(this IEnumerable<FeeType> types, Translator translator, Guid? kept = null) =>
        types.Where(type => !type.Archived || type.Id == kept).Select(type => new Choice(type.Id, translator[type.Label()]));

    /// <summary>For a new member. A choice that is no longer possible stays chosen, so that no other takes its place.</summary>
    public static IEnumerable<Choice> ForNewMember(this IReadOnlyList<FeeType> types, Translator translator, string? chosen)
    {
        var choices = types.AsChoices(translator).Append(new(FeeExtras.NoFeeType, translator["No fee type"]));
        var type = types.FirstOrDefault(each => each.Id.ToString() == chosen);
        var gone = type is null
            ? translator["A deleted fee type: choose another"]
            : translator["{0} is archived: choose another", type.Name];
        return !Guid.TryParse(chosen, out var id) || type is { Archived: false } ? choices : choices.Prepend(new(id, gone));
    }
}
