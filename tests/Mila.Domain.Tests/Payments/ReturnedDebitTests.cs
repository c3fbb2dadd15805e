using Mila.Payments.Reminders.Domain;

namespace Mila.Domain.Tests.Payments;

public sealed class ReturnedDebitTests
{
    [Theory]
    [InlineData("MD07")]
    [InlineData("ED05")]
    public void A_reminder_names_neither_a_death_nor_an_unknown_code(string code) =>
        Assert.EndsWith("came back.", new ReturnedDebit(TestDebits.DueOn, 120, code, []).Words.ToString());
}
