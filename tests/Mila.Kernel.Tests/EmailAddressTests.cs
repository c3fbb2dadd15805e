using Mila.SharedKernel;

namespace Mila.Kernel.Tests;

public sealed class EmailAddressTests
{
    [Theory]
    [InlineData("a@b.c")]
    [InlineData("First.Last+club@mail.example.org")]
    [InlineData("o'brien@example.org")]
    [InlineData("jörg@müller.example")]
    public void An_address_keeps_its_spelling_and_loses_what_was_pasted_around_it(string address) =>
        Assert.Equal(address, EmailAddress.Parse($" \u200B{address}\r\n").Value.Value);

    [Theory]
    [InlineData("example.org")]
    [InlineData("a@b@example.org")]
    [InlineData("a b@example.org")]
    [InlineData("a..b@example.org")]
    [InlineData("a@-example.org")]
    [InlineData("a@example.org.")]
    [InlineData("a@example.org, b@example.org")]
    [InlineData("Ada <a@example.org>")]
    [InlineData("a@example.org\nBcc: b@example.org")]
    public void Anything_but_one_plain_address_is_refused(string typed) => Assert.Equal("invalid_email", RefusalOf(typed));

    [Fact]
    public void A_domain_needs_a_dot_unless_local_hosts_are_allowed()
    {
        Assert.Equal("invalid_email", RefusalOf("first.last@localhost"));
        Assert.False(EmailAddress.Parse("first.last@localhost", allowLocalHost: true).Failed);
    }

    [Fact]
    public void An_address_is_required_and_has_254_characters_at_most()
    {
        var longest = "@example.org".PadLeft(254, 'a');

        Assert.False(EmailAddress.Parse(longest).Failed);
        Assert.Equal(("too_long", "required"), (RefusalOf($"a{longest}"), RefusalOf(" ")));
    }

    [Fact]
    public void Addresses_that_differ_in_case_are_the_same()
    {
        string[] typed = ["Jörg@Example.org", "JÖRG@example.ORG", "jorg@example.org"];

        Assert.Equal([typed[0], typed[2]], typed.Select(text => EmailAddress.Parse(text).Value).Distinct().Select(each => each.Value));
    }

    private static string RefusalOf(string typed) => Assert.Single(EmailAddress.Parse(typed).Errors).Code;
}
