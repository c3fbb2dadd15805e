using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Domain.Tests.Membership;

/// <summary>People are written as <c>first name/last name/gender</c>.</summary>
public sealed class SalutationTests
{
    [Theory]
    [InlineData("Anna/Roth/w", "Sehr geehrte Frau Roth", "Liebe Anna")]
    [InlineData("Timo/Roth/männlich", "Sehr geehrter Herr Roth", "Lieber Timo")]
    [InlineData("Kim/Roth/divers", "Guten Tag Kim Roth", "Hallo Kim")]
    [InlineData("Kim/Roth/", "Guten Tag Kim Roth", "Hallo Kim")]
    [InlineData("Anna//w", "Guten Tag Anna", "Liebe Anna")]
    [InlineData("/Roth/w", "Sehr geehrte Frau Roth", "Hallo")]
    [InlineData("/Roth/", "Guten Tag", "Hallo")]
    [InlineData("//m", "Guten Tag", "Hallo")]
    [InlineData("Anna/Roth/w Timo/Berg/m", "Sehr geehrte Frau Roth, sehr geehrter Herr Berg", "Liebe Anna, lieber Timo")]
    [InlineData("Jan/Roth/m Timo/Roth/m", "Guten Tag Jan und Timo Roth", "Lieber Jan, lieber Timo")]
    [InlineData("/Roth/w Kim/Berg/d", "Guten Tag Frau Roth und Kim Berg", "Hallo Kim")]
    [InlineData("Anna/Roth/w Kim/Berg/d", "Guten Tag Anna Roth und Kim Berg", "Hallo Anna und Kim")]
    [InlineData("Anna/Roth/w Timo/Roth/m Kim/Roth/", "Sehr geehrte Familie Roth", "Hallo Anna, Timo und Kim")]
    public void German_goes_by_gender_and_is_neutral_without_one(string people, string formal, string informal) =>
        Assert.Equal((formal, informal), Greet(new(Languages.German), people));

    [Theory]
    [InlineData("Anna/Roth/w", "Dear Ms Roth", "Dear Anna")]
    [InlineData("Kim/Roth/d", "Dear Kim Roth", "Hello Kim")]
    [InlineData("//", "Hello", "Hello")]
    [InlineData("Anna/Roth/w Timo/Berg/m", "Dear Ms Roth and Mr Berg", "Dear Anna and Timo")]
    [InlineData("Anna/Roth/w Timo/Roth/m Lea/Roth/w", "Dear Roth family", "Dear Anna, Timo and Lea")]
    public void English_has_forms_of_its_own(string people, string formal, string informal) =>
        Assert.Equal((formal, informal), Greet(new(Languages.English), people));

    private static (string, string) Greet(Salutation salutation, string people)
    {
        var greeted = people.Split(' ').Select(person => person.Split('/'))
            .Select(parts => new Greeted(TypedText.Line(parts[0]), TypedText.Line(parts[1]), GenderSpellings.Read(parts[2])))
            .ToList();
        return (salutation.Formal(greeted), salutation.Informal(greeted));
    }
}
