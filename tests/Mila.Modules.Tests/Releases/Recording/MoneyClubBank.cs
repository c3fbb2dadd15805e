using System.Xml.Linq;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Releases.Recording;

/// <summary>The money club's debit runs and bank statements.</summary>
internal sealed class MoneyClubBank(AdminClient admin, MoneyClubRegister register)
{
    private const string BookedOn = "2025-04-22";

    /// <returns>The statement that books the spring run.</returns>
    public async Task<byte[]> FillAsync()
    {
        await UndoReturnOfDeletedMemberAsync();
        var statement = await CollectSpringRunAsync();
        await admin.MoveToAsync("2025-06-15 12:00");
        await CancelRunAndMakeAnotherAsync();
        await TakeBackCollectedDebitAsync();
        return statement;
    }

    private static string ReturnOf(XDocument file, string number, string code)
    {
        var position = Array.IndexOf(file.Texts("MndtId"), $"M-{number}");
        return Entry(-123, "Return", endToEnd: file.Texts("EndToEndId")[position], returned: code, bankRef: $"R{number}", on: BookedOn);
    }

    // Release 0.1.0 ends with a debit that is collected from nobody. A later one may refuse either of the last two steps.
    private async Task UndoReturnOfDeletedMemberAsync()
    {
        var member = await register.AddPayerAsync(MoneyClub.DeletedAfterReturn, "Egon Falk");
        var file = await admin.CreateDebitRunAsync("Single", "2025-03-20");
        await admin.MoveToAsync("2025-03-25 12:00");
        await admin.ImportStatementAsync(
            Camt(Entry(-123, "Return", endToEnd: file.Texts("EndToEndId")[0], returned: "MD06", on: "2025-03-24")));

        await admin.Api.CallAsync($"DELETE members/{member}");
        var line = Assert.Single(await admin.BookedLinesAsync());
        await admin.TrySubmitAsync("/statements?handler=Review", ("line", line.Id), ("act", "Undo"));
    }

    private async Task<byte[]> CollectSpringRunAsync()
    {
        await register.AddPayerAsync(MoneyClub.Collected, "Anke Albers");
        await register.AddPayerAsync(MoneyClub.Returned, "Bodo Brüning");
        await register.AddPayerAsync(MoneyClub.Blocked, "Cem Celik");
        await register.AddPayerAsync(MoneyClub.DebitTakenBack, "Dörte Daum");
        await register.AddMemberAsync(MoneyClub.PaidByTransfer, "Silke Uhlig");
        await register.AddMemberAsync(MoneyClub.SuggestedByName, "Timo Zander");
        var file = await admin.CreateDebitRunAsync("Spring", "2025-04-15");

        await admin.MoveToAsync("2025-04-25 12:00");
        var statement = Camt(
            Entry(480, "Batch", batch: file.Texts("PmtInfId")[0], bankRef: "B1", on: "2025-04-15"),
            ReturnOf(file, MoneyClub.Returned, "AM04"),
            ReturnOf(file, MoneyClub.Blocked, "AC04"),
            Entry(120, $"Mitgliedsnummer {MoneyClub.PaidByTransfer}", "Silke Uhlig", OtherIban, bankRef: "T1", on: BookedOn),
            Entry(120, "Beitrag", "Timo Zander", on: BookedOn),
            Entry(33, "Thanks", "Wanda Unbekannt", on: BookedOn),
            Entry(500, "Grant", "Town Hall", on: BookedOn),
            Entry(-250, "Rent", "Sports Hall", on: BookedOn));
        await admin.ImportStatementAsync(statement);

        var grant = (await admin.WaitingLinesAsync()).Single(line => line.Name == "Town Hall");
        await admin.SubmitAsync("/statements?handler=Review", ("line", grant.Id), ("act", "Ignore"));
        return statement;
    }

    private async Task CancelRunAndMakeAnotherAsync()
    {
        await register.AddPayerAsync(MoneyClub.InOpenRun, "Frida Gerlach");
        await register.AddPayerAsync(MoneyClub.SharesMandate, "Gero Gerlach", $"M-{MoneyClub.InOpenRun}", "Frida Gerlach");
        await admin.CreateDebitRunAsync("Mistaken", "2025-06-24");
        await admin.SubmitAsync($"/debits/{(await admin.RunNamedAsync("Mistaken")).Id}?handler=Settle", ("act", "Cancel"));

        await admin.CreateDebitRunAsync(MoneyClub.OpenRun, "2025-07-01");
        await admin.SubmitAsync($"/debits/{(await admin.RunNamedAsync(MoneyClub.OpenRun)).Id}?handler=Notify");
    }

    // Release 0.1.0 opens the fee again and leaves the debit collected. A later one may refuse.
    private async Task TakeBackCollectedDebitAsync()
    {
        var member = await admin.MemberIdAsync(MoneyClub.DebitTakenBack);
        var receipt = (string)Assert.Single(await admin.ListAsync($"members/{member}/payments"))["receipt_id"]!;
        await admin.TrySubmitAsync($"/members/{member}/payments?handler=Reverse", ("receipt", receipt));
    }
}
