using Mila.Membership.Register.Domain;

namespace Mila.Domain.Tests.Membership;

public sealed class NameSoundTests
{
    [Theory]
    [InlineData("maier meyer mayr meier meijer")]
    [InlineData("schmied schmidt schmitt schmid")]
    [InlineData("philipp filip")]
    [InlineData("christoph kristof")]
    [InlineData("catharina katarina")]
    [InlineData("baecker becker bekker")]
    [InlineData("schultz schulz")]
    [InlineData("fuchs fux")]
    [InlineData("hofman hoffmann")]
    [InlineData("kuhn kun")]
    [InlineData("yvonne ivone")]
    public void These_sound_alike(string names) => Assert.NotNull(Assert.Single(names.Split(' ').Select(NameSound.Of).Distinct()));

    [Fact]
    public void Other_vowels_and_consonants_are_other_names() =>
        Assert.Distinct("maier mohr maria mauer meiser schmidt schmitz schmutt anna anne enno".Split(' ').Select(NameSound.Of));

    [Theory]
    [InlineData("li")]
    [InlineData("01067")]
    [InlineData("иванова")]
    public void Short_words_numbers_and_other_scripts_have_no_sound(string word) => Assert.Null(NameSound.Of(word));
}
