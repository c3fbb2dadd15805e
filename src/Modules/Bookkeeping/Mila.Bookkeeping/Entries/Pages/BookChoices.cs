using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.TagHelpers;

namespace Mila.Bookkeeping.Entries.Pages;

/// <summary>What the books' fields offer.</summary>
internal static class BookChoices
{
    /// <param name="isExpense">That side comes first.</param>
    /// <param name="chosen">It is offered even if it is hidden.</param>
    public static List<Choice> CategoryChoices(this Books books, Translator translator, bool isExpense, Guid? chosen = null)
    {
        var offered = books.Categories.All.Where(category => !category.IsArchived || category.Id == chosen).ToList();
        IEnumerable<Choice> Side(Phrase heading, params CategoryKind[] kinds) => offered.Where(category => kinds.Contains(category.Kind))
            .Select(category => new Choice(category.Id, translator[category.Name]) { Group = translator[heading] })
            .OrderBy(choice => choice.Label, StringComparer.Create(Languages.Current, ignoreCase: true));

        var income = Side(Phrase.Of("Income"), CategoryKind.Income, CategoryKind.Gift);
        var expenses = Side(Phrase.Of("Expenses"), CategoryKind.Expense);
        return
        [
            .. isExpense ? expenses.Concat(income) : income.Concat(expenses),
            .. Side(Phrase.Of("Other"), CategoryKind.Move, CategoryKind.Reversal),
        ];
    }

    public static IEnumerable<Choice> AccountChoices(this Books books, Translator translator) =>
        books.Accounts.Select(account => new Choice(account.Id, translator[account.Name]));

    public static IEnumerable<Choice> YearChoices(this Books books) =>
        books.Calendar.Years.Reverse().Select(year => new Choice(year, $"{year}"));

    public static IEnumerable<Choice> SphereChoices(Translator translator) =>
        Enum.GetValues<Sphere>().Select(sphere => new Choice((int)sphere, translator[sphere.Label()]));

    public static IEnumerable<Choice> DepartmentChoices(this Books books, Translator translator, GroupName? chosen = null) =>
        books.Departments.Concat(chosen is null ? [] : [chosen]).DistinctBy(group => group.Id)
            .Select(group => new Choice(group.Id, group.Name))
            .Prepend(new("", translator[Phrase.Of("No department")]));

    /// <summary>Each of an entry's categories once.</summary>
    public static Phrase CategoriesOf(this Books books, Entry entry) => Phrase.Join(
        ", ", entry.Parts.OrderBy(part => part.Id).Select(part => part.CategoryId).Distinct().Select(books.Categories.NameOf));
}
