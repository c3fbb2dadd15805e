using Mila.Membership.Register.Domain;

namespace Mila.Domain.Tests.Membership;

public sealed class StreetInputTests
{
    [Theory]
    [InlineData("Hauptstraße 24", "Hauptstraße", "24")]
    [InlineData("Hauptstr.24a", "Hauptstr.", "24a")]
    [InlineData("Am Markt 3 b", "Am Markt", "3 b")]
    [InlineData("Ringweg 24-26", "Ringweg", "24-26")]
    [InlineData("Via Roma, 7", "Via Roma", "7")]
    [InlineData("Straße des 17. Juni 135", "Straße des 17. Juni", "135")]
    [InlineData("Straße des 17. Juni", "Straße des 17. Juni", null)]
    [InlineData("Straße 17", "Straße 17", null)]
    [InlineData("An der B 96", "An der B 96", null)]
    [InlineData("C4", "C4", null)]
    [InlineData("Postfach 1234", "Postfach 1234", null)]
    public void A_form_shows_the_number_apart_and_stores_untouched_inputs_as_they_were(string line, string street, string? number)
    {
        var stored = new StreetInputs(line, null);

        Assert.Equal(new(street, number), stored.ToShow());
        Assert.Equal(stored, new StreetInputs(street, number ?? "").ToStore(stored).Value);
    }

    [Fact]
    public void A_second_number_is_refused_unless_it_was_stored_that_way()
    {
        var doubled = new StreetInputs("Hauptstraße 24", "99");

        Assert.Equal("two_house_numbers", doubled.ToStore(null).Errors[0].Code);
        Assert.Equal(doubled, doubled.ToStore(doubled).Value);
        Assert.False(new StreetInputs("Straße 17", "5").ToStore(null).Failed);
    }
}
