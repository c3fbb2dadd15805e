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
}
