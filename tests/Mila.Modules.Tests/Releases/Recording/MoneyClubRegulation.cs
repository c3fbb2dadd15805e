namespace Mila.Modules.Tests.Releases.Recording;

/// <summary>The money club's cases with several fees, a household, a rhythm, a charge and an invoice.</summary>
internal sealed class MoneyClubRegulation(AdminClient admin, MoneyClubRegister register)
{
    public async Task FillAsync()
    {
        await PayInInstalmentsAsync();
        await FormHouseholdAsync();
    }

    private async Task PayInInstalmentsAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.PaysInInstalments, "Ulla Rehm");
        await admin.CallAsync($"PUT members/{member}/fee", new { amount = "130.00", interval = "quarterly" });
        await admin.CallAsync($"POST members/{member}/charges", new { text = "Work hours", quantity = 3, unit_price = "15.00" });
        var cents = (await admin.CallAsync($"GET members/{member}/balance"))["open_amount"]!.Replace(".", "");
        await admin.SubmitAsync($"/invoices/new?payer={member}", ("sum", cents));
    }

    // The elder one's credit is passed on to pay for the younger.
    private async Task FormHouseholdAsync()
    {
        var group = await CreateAsync("groups", new { name = "Handball" });
        string[] furtherAmounts = ["40.00"];
        var handball = await CreateAsync("fee-types", new
        {
            name = "Handball",
            amount = "48.00",
            interval = "yearly",
            group_id = group,
            proration = "months",
            admission_fee = "10.00",
            further_amounts = furtherAmounts,
        });
        await CreateAsync("family-ceilings", new { name = "Siblings", amount = "80.00", fee_type_ids = new[] { handball } });
        string[] siblings =
        [
            await register.AddMemberAsync(MoneyClub.ElderSibling, "Wim Sander", born: "2010-02-01"),
            await register.AddMemberAsync(MoneyClub.YoungerSibling, "Xenia Sander", born: "2013-05-01"),
        ];
        await admin.CallAsync($"POST members/{siblings[0]}/payments", new { amount = "150.00" });
        var payer = await CreateAsync("contacts", new { first_name = "Yara", last_name = "Sander" });
        var members = siblings.Select(id => new { member_id = id, role = "child" });
        await CreateAsync("households", new { name = "Sander", payer_id = payer, members });
        foreach (var id in siblings)
        {
            await admin.CallAsync($"PUT groups/{group}/members/{id}", new { since = "2025-03-01" });
        }
    }

    private async Task<string> CreateAsync(string path, object record) => (await admin.CallAsync($"POST {path}", record))["id"]!;
}
