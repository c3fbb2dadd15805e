using System.Net;
using System.Text;
using Mila.Modules.Tests.Payments;
using Mila.Modules.Tests.Statements.Generated;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Statements;

/// <summary>Mappings, previews and the warnings about a file as a whole.</summary>
public sealed class ReadingTests : CollectingTest
{
    private const string Unknown = "Tag;Wer;Wofür;Wert\n01.06.2025;Jan Meer;Mitgliedsnummer 1;120,00\n02.06.2025;Stadtwerke;Strom;-45,00";

    [Fact]
    public async Task The_api_takes_a_mapping_previews_the_lines_and_remembers_the_mapping_of_an_import()
    {
        var ilka = await AddMemberAsync("Ilka Brandhoff");
        var api = await Club.ApiAsync("Kassenwart");
        const string Map = "map=Tag=date&map=Wert=amount&map=Wofür=purpose&map=Wer=name";

        var preview = await api.CallAsync($"POST statements?dry_run=true&{Map}", Unknown);
        Assert.Equal(
            ("2025-06-01", "120.00", "Jan Meer", "Mitgliedsnummer 1", "booked", $"{ilka}", "set_aside"),
            (preview["lines/0/booked_on"], preview["lines/0/amount"], preview["lines/0/name"], preview["lines/0/purpose"],
                preview["lines/0/outcome"], preview["lines/0/member_id"], preview["lines/1/outcome"]));
        Assert.Contains("name its columns", (await api.CallAsync("POST statements", Unknown))["detail"]);
        Assert.Contains("no column “Text”", (await api.CallAsync($"POST statements?map=Text=purpose&{Map}", Unknown))["detail"]);
        Assert.Contains("Tag=day", (await api.CallAsync("POST statements?map=Tag=day", Unknown))["detail"]);

        Assert.Null((await api.CallAsync($"POST statements?{Map}", Unknown))["lines"]);
        Assert.Equal("2", (await api.CallAsync("POST statements", Unknown))["already_known"]);

        var aside = await api.CallAsync("GET statement-lines?status=set_aside");
        Assert.Equal(
            ("1", "-45.00", "Stadtwerke", "set_aside"),
            (aside["total"], aside["items/0/amount"], aside["items/0/name"], aside["items/0/status"]));
        Assert.Equal("2", (await api.CallAsync("GET statement-lines"))["total"]);
        Assert.Contains("waiting", (await api.CallAsync("GET statement-lines?status=open"))["detail"]);
    }

    [Fact]
    public async Task An_upload_is_previewed_with_other_columns_imported_once_and_gone_after_a_day()
    {
        await AddMemberAsync("Ilka Brandhoff");
        var upload = await Club.SendAsync(new UploadStatement("june.csv", Encoding.UTF8.GetBytes(Unknown)));
        var forgotten = await Club.SendAsync(new UploadStatement("june.csv", Encoding.UTF8.GetBytes(Unknown)));
        var address = $"/statements/uploads/{upload}?column_date=Tag&column_amount=Wert&column_purpose=Wofür&column_name=";
        var admin = await Club.SignedInClientAsync("Admin");

        Assert.Contains("Wofür: Mitgliedsnummer 1", await PageAsync($"/statements/uploads/{upload}"));
        Assert.Contains("Will be booked Ilka Brandhoff", await PageAsync(address));
        Assert.Equal(120, await OpenAsync());
        Assert.Equal(HttpStatusCode.Redirect, (await admin.SubmitAsync(address)).StatusCode);
        Assert.Equal((0, ErrorKind.NotFound), (await OpenAsync(), (await Club.RefusalAsync(new ImportStatementUpload(upload, null))).Kind));

        Club.Clock.Advance(TimeSpan.FromHours(25));
        await Club.SendAsync(new ForgetUnassignedDetails());
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetStatementUpload(forgotten, null))).Kind);
    }

    [Theory]
    [InlineData("Wer=name Wofür=purpose", "Wofür=purpose Wer=name", 0)]
    [InlineData("Wofür=purpose", "Wer=name Wofür=purpose", 0)]
    [InlineData("Notiz=name Wofür=purpose", "Wer=name Wofür=purpose", 1)]
    [InlineData("Wofür=name Notiz=purpose", "Wer=name Wofür=purpose", 1)]
    public async Task A_table_that_is_imported_again_with_other_columns_is_recognised_or_asked_about(string first, string then, int asked)
    {
        await AddMemberAsync("Ilka Brandhoff");
        var table = "Tag;Wer;Wofür;Notiz;Wert\n01.06.2025;Jan Meer;Mitgliedsnummer 1;Mitgl.-Nr. 1;50,00"u8.ToArray();

        foreach (var mapping in new[] { first, then, then })
        {
            var columns = TableLayout.ParseMapping($"Tag=date Wert=amount {mapping}".Split(' ')).Value;
            await Club.SendAsync(new ImportStatement(table, Columns: columns));
        }

        Assert.Equal((70, asked), (await OpenAsync(), (await Club.LinesAsync(LineState.Waiting)).Count));
    }

    [Fact]
    public async Task Amounts_without_signs_can_be_named_as_money_in()
    {
        var path = Club.WriteFile("in.csv", "Datum;Buchungstext;Verwendungszweck;Betrag\n01.06.2025;Lastschrift;Kurs;45,00"u8.ToArray());

        Assert.Contains("cannot tell money in from money out", (await Club.RunAsync("statements", "import", path)).Messages);
        Assert.Contains("€45.00 in", (await Club.RunAsync("statements", "import", path, "--map", "Betrag=credit")).Output);
    }

    [Theory]
    [InlineData(ExportFormat.Camt, "Mila has no entries between")]
    [InlineData(ExportFormat.Mt940, "the balance was -€450.00 after the one day and is -€900.00 before the other")]
    [InlineData(ExportFormat.Csv, "Mila has no entries between")]
    public async Task A_gap_and_another_account_are_warned_of(ExportFormat format, string gap)
    {
        async Task<IReadOnlyList<string>> WarningsAsync(string day, int rentsBefore) =>
            (await Club.SendAsync(new ImportStatement(BankExport.Write(format, [Happenings.Rent(Day(day))], -450 * rentsBefore)))).Warnings;

        Assert.Empty(await WarningsAsync("2025-01-20", 0));
        Assert.Contains(gap, Assert.Single(await WarningsAsync("2025-03-01", 2)));
        Assert.Empty(await WarningsAsync("2025-02-10", 1));
        await Club.SetAsync("sepa.iban", TestBank.Iban);
        Assert.Equal(
            "This statement is of the account DE02 3006 0601 0002 4746 89, but the club’s is DE89 3704 0044 0532 0130 00.",
            Assert.Single(await WarningsAsync("2025-03-20", 3)));
    }
}
