namespace Mila.Modules.Tests.Releases.Recording;

/// <summary>The money club's settings, fee types, users and members.</summary>
internal sealed class MoneyClubRegister(AdminClient admin)
{
    private string _choir = "";

    public string Youth { get; private set; } = "";

    public string Supporters { get; private set; } = "";

    public static async Task<MoneyClubRegister> SetUpAsync(AdminClient admin)
    {
        var register = new MoneyClubRegister(admin);
        await register.AddSettingsAsync();
        await register.AddFeeTypesAsync();
        await register.AddUsersAsync();
        return register;
    }

    /// <returns>The id of a member who pays the default fee, 120.00 a year.</returns>
    public async Task<string> AddMemberAsync(string number, string name, string joined = "2025-01-01", string born = "1980-04-12")
    {
        var member = await admin.CallAsync("POST members", new
        {
            member_number = number,
            first_name = name.Split(' ')[0],
            last_name = name.Split(' ')[1],
            email = $"{number}@club.example",
            street = "Mühlenweg",
            house_number = "7a",
            postal_code = "12345",
            city = "Beispielstadt",
            join_date = joined,
            notes = $"Came as number {number}.",
            custom_fields = new { birthday = born },
            group_ids = new[] { _choir },
        });
        return member["id"]!;
    }

    public async Task<string> AddPayerAsync(string number, string name, string? reference = null, string? holder = null)
    {
        var id = await AddMemberAsync(number, name);
        await admin.CallAsync($"PUT members/{id}/mandate", new
        {
            iban = TestBank.Iban,
            account_holder = holder ?? name,
            reference = reference ?? $"M-{number}",
            signed_on = "2025-01-10",
        });
        return id;
    }

    private async Task AddSettingsAsync()
    {
        await admin.RunAsync("settings", "set", "club.name", "TSV Grün & Weiß");
        await admin.RunAsync("settings", "set", "club.city", "Beispielstadt");
        await admin.RunAsync("settings", "set", "sepa.iban", "DE02300606010002474689");
        await admin.RunAsync("settings", "set", "sepa.creditor_id", "DE98ZZZ09999999999");
        await admin.RunAsync("settings", "set", "reminders.text_1", "Dear [name], please pay [amount] by [date].");
        await admin.CallAsync("POST custom-fields", new { name = "Birthday", type = "date", meaning = "birth_date" });
        _choir = (await admin.CallAsync("POST groups", new { name = "Choir" }))["id"]!;
    }

    private async Task AddFeeTypesAsync()
    {
        var adults = await AddFeeTypeAsync(new { name = "Adults", amount = "120.00", interval = "yearly", is_default = true });
        Youth = await AddFeeTypeAsync(
            new { name = "Youth", amount = "60.00", interval = "yearly", successor_age = 18, successor_id = adults });
        Supporters = await AddFeeTypeAsync(new { name = "Supporters", amount = "15.00", interval = "quarterly" });
    }

    private async Task<string> AddFeeTypeAsync(object type) => (await admin.CallAsync("POST fee-types", type))["id"]!;

    private async Task AddUsersAsync()
    {
        await admin.RunAsync("users", "add", "treasurer@club.example", "--role", "Kassenwart");
        await admin.RunAsync("users", "add", $"{MoneyClub.Former}@club.example", "--role", "Mitglied");

        var member = await AddMemberAsync(MoneyClub.Former, "Quirin Dorn", joined: "2024-01-01");
        await admin.CallAsync($"PATCH members/{member}", new { exit_date = "2024-12-31" });
        var user = Assert.Single(await admin.ListAsync($"users?query={MoneyClub.Former}@"));
        await admin.CallAsync($"PUT users/{user["id"]}/member", new { member_id = member });
    }
}
