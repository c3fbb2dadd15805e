namespace Mila.Modules.Tests.Releases.Recording;

/// <summary>The money club's cases that involve no bank.</summary>
internal sealed class MoneyClubFees(AdminClient admin, MoneyClubRegister register)
{
    public async Task FillAsync()
    {
        await PayTooMuchAsync();
        await StrandCreditAsync();
        await PayInPartsAsync();
        await ReversePaymentAsync();
        await PayOutCreditAsync();
        await SuspendCycleAsync();
        await EditAndDeleteCyclesAsync();
        await PlanChangeAsync();
        await AddYouthAsync();
        await RejoinAsync();
        await EraseAsync();
        await register.AddMemberAsync(MoneyClub.NumberedLikeErased, "Vera Lebendig");
    }

    private async Task PayTooMuchAsync() => await PayAsync(await register.AddMemberAsync(MoneyClub.HasCredit, "Hanne Voss"), "150.00");

    // Release 0.1.0 leaves 50.00 open beside 30.00 of credit.
    private async Task StrandCreditAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.StrandedCredit, "Ilka Brandhoff");
        var first = await PayAsync(member, "50.00");
        await PayAsync(member, "100.00");
        await admin.CallAsync($"DELETE members/{member}/payments/{first}");
    }

    private async Task PayInPartsAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.PartPaid, "Jost Kranich", joined: "2024-01-01");
        await PayAsync(member, "100.00");
        await PayAsync(member, "45.50");
    }

    private async Task ReversePaymentAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.Reversed, "Käthe Lorenz");
        await admin.CallAsync($"DELETE members/{member}/payments/{await PayAsync(member, "120.00")}");
    }

    private async Task PayOutCreditAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.PaidOut, "Lars Ohlsen");
        await PayAsync(member, "200.00");
        await admin.SubmitAsync($"/members/{member}/payments?handler=PayOut");
    }

    private async Task SuspendCycleAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.Suspended, "Mina Yilmaz");
        await admin.CallAsync($"PATCH cycles/{await CycleAsync(member, 2025)}", new { status = "suspended" });
    }

    private async Task EditAndDeleteCyclesAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.EditedByHand, "Nils Petzold", joined: "2023-01-01");
        await admin.CallAsync($"DELETE cycles/{await CycleAsync(member, 2024)}");
        await admin.CallAsync($"PATCH cycles/{await CycleAsync(member, 2025)}", new { amount = "80.00", notes = "Agreed with the board" });
    }

    private async Task PlanChangeAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.PlannedChange, "Oda Reimann");
        await admin.CallAsync($"PUT members/{member}/fee", new { planned_fee_type_id = register.Supporters, planned_from = "2026-01-01" });
    }

    private async Task AddYouthAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.ComesOfAge, "Pia Sommer", born: "2007-09-01");
        await admin.CallAsync($"PUT members/{member}/fee", new { fee_type_id = register.Youth });
    }

    private async Task RejoinAsync()
    {
        var member = await register.AddMemberAsync(MoneyClub.Rejoined, "Rolf Thiede", joined: "2020-01-01");
        await admin.CallAsync($"PATCH members/{member}", new { exit_date = "2021-12-31" });
        await PayAsync(member, "240.00");
        await admin.SubmitAsync($"/members/{member}/rejoin", ("JoinDate", "2025-01-01"));
    }

    private async Task EraseAsync()
    {
        var member = await register.AddMemberAsync("121", "Udo Winkler", joined: "2023-01-01");
        await admin.CallAsync($"PATCH members/{member}", new { exit_date = "2023-12-31" });
        await PayAsync(member, "120.00");
        await admin.SubmitAsync($"/members/{member}/personal-data");
    }

    /// <returns>The receipt's id.</returns>
    private async Task<string> PayAsync(string member, string amount)
    {
        var payment = new { amount, paid_on = "2025-03-01", method = "cash", note = $"{amount} at the meeting" };
        return (await admin.CallAsync($"POST members/{member}/payments", payment))["items/0/receipt_id"]!;
    }

    private async Task<string> CycleAsync(string member, int year)
    {
        var cycles = await admin.ListAsync($"members/{member}/cycles");
        return (string)cycles.Single(cycle => (string?)cycle["cycle_start"] == $"{year}-01-01")["id"]!;
    }
}
