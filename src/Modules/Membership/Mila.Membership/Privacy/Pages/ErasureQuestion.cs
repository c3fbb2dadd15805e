using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Privacy.Pages;

internal static class ErasureQuestion
{
    public static Question About(string name, string backUrl)
    {
        var duty = Phrase.Of(
            "Tax law may require the club to keep its books and vouchers for up to ten years, with names. Save what you must keep first.");
        var extent = Phrase.Of(
            "Their user, mandate and mail are deleted, as are debit files that name them and all stored import files. Amounts stay.");
        return new(Phrase.Of("Erase the personal data of {0}?", name), Phrase.Of("Erase for good"), Phrase.Join(" ", [duty, extent]))
        {
            IsDestructive = true,
            BackUrl = backUrl,
        };
    }
}
