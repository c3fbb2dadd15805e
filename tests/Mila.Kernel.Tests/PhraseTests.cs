using Mila.SharedKernel;

namespace Mila.Kernel.Tests;

public sealed class PhraseTests
{
    [Fact]
    public void A_users_braces_are_not_placeholders() => Assert.Equal("{1} {x}", Phrase.Verbatim("{1} {x}").ToString());

    [Fact]
    public void Money_and_dates_are_written_for_an_English_reader() =>
        Assert.Equal("€1,250.00 on 5 Mar 2024", new Phrase("{0:C} on {1}", [1250m, new DateOnly(2024, 3, 5)]).ToString());
}
