using System.Net;
using Mila.Bookkeeping;
using Mila.Host;
using Mila.Membership.Privacy.Application;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Statements;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Application;

namespace Mila.Modules.Tests.Books;

public sealed class WithoutBooksTests : ClubTest
{
    [Fact]
    public async Task Without_the_module_fees_are_paid_undone_and_erased_and_no_page_offers_books()
    {
        Club.Composition = MilaModules.Compose([.. MilaModules.All.Modules.Where(module => module is not BookkeepingModule)]);
        await Club.AddFeeTypeAsync();
        var ilka = await Club.AddMemberAsync("Ilka Roth", "2024-01-01", "2024-12-31");
        using var client = await Club.SignedInClientAsync();

        await Club.SendAsync(new ImportStatement(TestBank.Camt(TestBank.Entry(120, PaymentReference.Of(ilka), on: "2025-06-01"))));
        await Club.SendAsync(new ReviewLine((await Club.LinesAsync())[0].Id, LineAction.Undo));
        await Club.SendAsync(new RecordPayment(ilka, new(120, Method: PaymentMethod.Cash)));
        await Club.SendAsync(new ForgetUnassignedDetails());
        await Club.SendAsync(new ErasePersonalData(ilka));

        Assert.Empty(await Club.BalancesAsync());
        foreach (var url in new[] { "/", "/statements", "/settings", "/audit" })
        {
            Assert.DoesNotContain("/books", await client.GetStringAsync(url));
        }

        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("/books")).StatusCode);
    }
}
