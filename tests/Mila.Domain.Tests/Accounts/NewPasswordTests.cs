using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;

namespace Mila.Domain.Tests.Accounts;

public sealed class NewPasswordTests
{
    [Theory]
    [InlineData("x", 7, "too_short")]
    [InlineData("x", 8, null)]
    [InlineData("x", 256, null)]
    [InlineData("x", 257, "too_long")]
    [InlineData("🔑", 4, "too_short")]
    [InlineData("🔑", 256, null)]
    [InlineData(" ", 8, "required")]
    public void A_password_has_8_to_256_characters(string character, int count, string? refusal) =>
        Assert.Equal(refusal, NewPassword.Of(string.Concat(Enumerable.Repeat(character, count))).Check().Errors.SingleOrDefault()?.Code);
}
