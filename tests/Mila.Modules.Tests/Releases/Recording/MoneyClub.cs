namespace Mila.Modules.Tests.Releases.Recording;

/// <summary>Half a year of a club whose members have been through all that can happen to a fee, one case each.</summary>
internal static class MoneyClub
{
    public const string Collected = "101";
    public const string Returned = "102";
    public const string Blocked = "103";
    public const string DebitTakenBack = "104";
    public const string DeletedAfterReturn = "105";
    public const string InOpenRun = "106";
    public const string SharesMandate = "107";
    public const string HasCredit = "108";
    public const string StrandedCredit = "109";
    public const string PartPaid = "110";
    public const string Reversed = "111";
    public const string PaidOut = "112";
    public const string Suspended = "113";
    public const string EditedByHand = "114";
    public const string PlannedChange = "115";
    public const string ComesOfAge = "116";
    public const string Rejoined = "117";
    public const string PaidByTransfer = "118";
    public const string SuggestedByName = "119";
    public const string Former = "120";
    public const string PaysInInstalments = "121";
    public const string ElderSibling = "122";
    public const string YoungerSibling = "123";
    public const string NumberedLikeErased = "erased-1";

    public const string OpenRun = "Summer";

    public static IReadOnlyList<string> Imported { get; } = ["201", "202", "203"];

    /// <returns>The statement that it has imported.</returns>
    public static async Task<byte[]> FillAsync(TestClub club)
    {
        club.SetTime("2025-03-03 12:00");
        var added = await club.RunAsync(["users", "add", AdminClient.Email, "--role", "Admin", "--password-stdin"], TestAccounts.Password);
        Assert.Equal(0, added.ExitCode);
        using var admin = await AdminClient.SignInAsync(club);

        var register = await MoneyClubRegister.SetUpAsync(admin);
        await new MoneyClubFees(admin, register).FillAsync();
        var statement = await new MoneyClubBank(admin, register).FillAsync();
        await admin.SubmitAsync("/reminders?level=1");
        await new MoneyClubRegulation(admin, register).FillAsync();
        await ImportMembersAsync(club, admin);
        return statement;
    }

    private static Task<string> ImportMembersAsync(TestClub club, AdminClient admin)
    {
        var list = """
            member_number;first_name;last_name;email;join_date;Beitragsart;iban;mandate_reference;mandate_signed_on
            201;Runa;Eckhoff;201@club.example;2024-05-01;Adults;DE89370400440532013000;OLD-201;2024-05-01
            202;Sven;Eckhoff;202@club.example;2025-02-01;Youth;DE02120300000000202051;OLD-202;2025-02-01
            203;Tilda;Quast;203@club.example;2025-01-01;Supporters;;;
            """u8;
        return admin.RunAsync("members", "import", club.WriteFile("members.csv", list.ToArray()));
    }
}
