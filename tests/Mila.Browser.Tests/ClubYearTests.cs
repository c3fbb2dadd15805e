using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Mila.Browser.Tests.Support;
using Mila.Mail.Application.Delivery;
using Mila.MembershipFees.Fees.Application.Billing;
using static Mila.Testing.TestBank;

namespace Mila.Browser.Tests;

/// <summary>The test plays the bank, the night's jobs and whoever runs the server. All else happens on a phone, in German.</summary>
public sealed class ClubYearTests : BrowserTest
{
    private const string Treasurer = "kasse@example.org";

    private const string MessyList = $"""
        Mitgliederliste TSV, Stand Juni
        Vorname;Nachname;E-Mail;Straße;PLZ;Ort;Mitglied seit;Geburtstag;Geschlecht;Beitragsart;IBAN;Mandatsdatum
        Ilka ;Brandhoff;ilka@example.org;Am Hang 3;1067;Dresden;1.5.1999;14.03.1987;weiblich;Erwachsene;de89 3704 0044 0532 0130 00;10.01.2025
        Timo;Quandel;quandel@example.org;Ring 12;50667;Köln;2019-01-01;02.11.1975;männlich;Erwachsene;{OtherIban};10.01.2025
        Mia;Quandel;quandel@example.org;Ring 12;50667;Köln;05.06.2020;01.02.2012;weiblich;Jugend;;

        Jörg;Müller;;Hauptstraße 7a;50667;Köln;01.01.1975;30.06.1950;männlich;;;
        Udo;Süßkamp;udo@example.org;Ring 1;50667;Köln;31.02.2024;;;;;
        """;

    private readonly TestSmtpServer _smtp = new();
    private Phone _phone = null!;

    [Fact]
    public async Task A_treasurer_who_has_never_seen_mila_gets_through_the_clubs_year()
    {
        await SetUpAsync();
        await MoveTheListInAsync();
        await EnterTheClubsDetailsAsync();
        await InviteTheBoardAsync();
        await ApproveAnApplicantAsync();
        var debits = await CollectTheFeesAsync();
        await HandleAReturnAsync(debits);
        await RemindAsync();
        await BookWhatComesInAsync();
        await LetAMemberLeaveAsync();
        await MakeTheJanuaryStatisticsAsync();
        await RestoreElsewhereAsync();
    }

    public override async ValueTask DisposeAsync()
    {
        await _smtp.DisposeAsync();
        await base.DisposeAsync();
    }

    private async Task SetUpAsync()
    {
        _phone = await OpenAsync((await (await ServerAsync()).ConsoleLinesAsync())[^1]);
        await _phone.FillAsync(
            ("Name des Vereins", "TSV Grün-Weiß"),
            ("E-Mail-Adresse", Treasurer),
            ("Passwort", TestAccounts.Password),
            ("Passwort wiederholen", TestAccounts.Password));
        await _phone.TapAsync("Mila einrichten");
        await _phone.InspectAsync("first-steps");
        await _phone.TapAsync("Beitragsart anlegen");
        await _phone.FillAsync(("Name", "Erwachsene"), ("Betrag in Euro", "60,10"));
        await _phone.TapAsync("Speichern");
    }

    private async Task MoveTheListInAsync()
    {
        await _phone.TapAsync("Mitglieder importieren");
        await _phone.UploadAsync("Mitgliederliste", "Mitglieder.csv", Encoding.Latin1.GetBytes(MessyList));
        await _phone.TapAsync("Vorschau anzeigen");
        await _phone.SeeAsync("Es gibt keine Beitragsart „Jugend“", "Die 3 gültigen Zeilen importieren");
        await _phone.InspectAsync("import-questions");
        await _phone.FillAsync(("Betrag in Euro", "24"));
        await _phone.Page.Field("Betrag in Euro").BlurAsync();
        await _phone.SeeAsync("4 neue Beiträge, zusammen 204,30 €", "„31.02.2024“ ist kein Datum", "„1067“ wird als 01067 gelesen");
        await _phone.InspectAsync("import-settled");
        await _phone.TapAsync("Die 4 gültigen Zeilen importieren", "Mitglieder anzeigen");
        await _phone.SeeAsync("4 Mitglieder", "Jörg Müller");
        await _phone.InspectAsync("members");
        await _phone.TickAsync("Jörg Müller auswählen");
        await Expect(_phone.Page.Button("Rundschreiben")).ToBeInViewportAsync();
        await _phone.InspectAsync("selection");
    }

    private async Task EnterTheClubsDetailsAsync()
    {
        await _phone.MenuAsync("Einstellungen");
        await _phone.FillAsync(("Straße und Hausnummer", "Am Sportplatz 1"), ("PLZ", "50667"), ("Ort", "Köln"));
        await _phone.TapAsync("Speichern");
        await _phone.MenuAsync("Lastschriften");
        await _phone.TapAsync("Neuer Lastschriftlauf", "Bankdaten eintragen");
        await _phone.FillAsync(("IBAN des Vereins", "DE02 3006 0601 0002 4746 89"), ("Gläubiger-ID", "DE98ZZZ09999999999"));
        await _phone.TapAsync("Speichern");

        _smtp.Start();
        await _phone.SettingsAsync("Mailserver");
        await _phone.FillAsync(("Server", "127.0.0.1"), ("Port", $"{_smtp.Port}"), ("Absenderadresse", Treasurer));
        await _phone.ChooseAsync("Verschlüsselung", "Keine (Port 25)");
        await _phone.TapAsync("Speichern", "Test-E-Mail senden");
        await _phone.SeeAsync($"Die Test-E-Mail an {Treasurer} ist unterwegs.");
        Assert.Contains("kann Mila E-Mails versenden", (await MailToAsync(Treasurer)).Text);
    }

    private async Task InviteTheBoardAsync()
    {
        await _phone.MenuAsync("Zugänge");
        await _phone.TapAsync("Neuer Zugang");
        await _phone.FillAsync(("E-Mail-Adresse", "vorsitz@example.org"));
        await _phone.ChooseAsync("Rolle", "Vorstand (Nur lesen)");
        await _phone.TapAsync("Speichern und einladen");
        await _phone.SeeAsync("Die Einladung ist unterwegs.");

        var chair = await OpenAsync((await MailToAsync("vorsitz@example.org")).Link.AbsoluteUri);
        await chair.FillAsync(("Neues Passwort", TestAccounts.Password), ("Passwort wiederholen", TestAccounts.Password));
        await chair.TapAsync("Weiter");
        await chair.SeeAsync("Berechnet 204,30 €");
        await chair.MenuAsync("Mitglieder");
        await chair.SeeAsync("4 Mitglieder");
        await Expect(chair.Page.Link("Neues Mitglied")).ToHaveCountAsync(0);
    }

    private async Task ApproveAnApplicantAsync()
    {
        await _phone.MenuAsync("Aufnahmeanträge");
        await _phone.TapAsync("Aufnahmeformular einrichten");
        await _phone.TickAsync("Aufnahmeanträge online annehmen");
        await _phone.ChooseAsync("Geburtstag", "Pflichtfeld");
        await _phone.TickAsync("Erwachsene");
        await _phone.TickAsync("Jugend");
        await _phone.TickAsync("Im Aufnahmeformular ein Mandat anbieten");
        await _phone.TapAsync("Speichern");

        var jule = await OpenAsync(Regex.Match(await _phone.Page.GetByText("auf Ihrer Website").InnerTextAsync(), @"http\S+").Value);
        await jule.FillAsync(("Vorname", "Jule"), ("Nachname", "Wiesner"), ("E-Mail", "jule@example.org"), ("Geburtstag", "1987-05-17"));
        await jule.TickAsync("Jugend");
        await jule.FillAsync(("IBAN, wenn Sie per Lastschrift zahlen möchten", "DE02 5001 0517 0137 0750 30"));
        await jule.TickAsync("Ich habe den Datenschutzhinweis gelesen");
        await jule.TapAsync("Antrag senden");
        await Expect(jule.Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("Bitte bestätigen Sie das Mandat oder lassen Sie die IBAN leer.");
        await jule.InspectAsync("join-refused");
        await jule.TickAsync("Ich ermächtige TSV Grün-Weiß");
        await jule.TapAsync("Antrag senden");
        await jule.SeeAsync("Bitte sehen Sie in Ihr Postfach");
        await jule.Page.GotoAsync((await MailToAsync("jule@example.org")).Link.AbsoluteUri);
        await jule.InspectAsync("join-confirm");
        await jule.TapAsync("Antrag bestätigen");
        await jule.SeeAsync("Ihr Antrag ist beim Verein");

        await _phone.MenuAsync("Start");
        await _phone.TapAsync("1 Aufnahmeantrag wartet auf eine Entscheidung", "Jule Wiesner");
        await _phone.SeeAsync("DE02 5001 0517 0137 0750 30");
        await Expect(_phone.Page.Field("Beitragsart").Locator("option:checked")).ToContainTextAsync("Jugend");
        await _phone.ChooseAsync("Beitragsart", "Erwachsene (60,10\u00a0€ jährlich)");
        await _phone.TapAsync("Annehmen und Mitglied anlegen");
        await _phone.SeeAsync("Offen 60,10 €", "17.05.1987");
        Assert.Contains("Ihre Mitgliedsnummer ist 5.", (await MailToAsync("jule@example.org")).Text);
    }

    private async Task<XDocument> CollectTheFeesAsync()
    {
        await _phone.MenuAsync("Lastschriften");
        await _phone.TapAsync("Neuer Lastschriftlauf");
        await _phone.SeeAsync("3 Lastschriften, zusammen 180,30 €.", "Ausgelassen: 2, mit 84,10 € offen");
        await _phone.TapAsync("Datei erstellen", "Einzug ankündigen");
        await _phone.SeeAsync("3 E-Mails.");
        await _phone.InspectAsync("announce");
        await _phone.TapAsync("Einzug ankündigen");
        Assert.Matches(@"Am 30\.06\.2025 ziehen wir .* 60,10\s€", (await MailToAsync("jule@example.org")).Text);

        var file = XDocument.Load(await _phone.DownloadAsync("Datei herunterladen"));
        Assert.Equal(["60.10", "60.10", "60.10"], file.Texts("InstdAmt"));
        return file;
    }

    private async Task HandleAReturnAsync(XDocument debits)
    {
        await ComeBackOnAsync("2025-07-03");
        var ilkas = debits.Texts("EndToEndId").Zip(debits.Texts("Ustrd")).Single(debit => debit.Second.Contains("Ilka")).First;
        await ImportAsync(Entry(180.30m, batch: debits.Texts("MsgId")[0]), Entry(-63.10m, endToEnd: ilkas, returned: "AM04"));
        await _phone.SeeAsync("2 Umsätze: 180,30 € Eingang, 63,10 € Ausgang.", "1 Lastschrift über 60,10 € kam zurück.");
        await _phone.InspectAsync("return");

        await _phone.MenuAsync("Beiträge");
        await _phone.SeeAsync("Berechnet 264,40 € Bezahlt 120,20 € Offen 144,20 €");
        await _phone.TapAsync("Wer noch zahlen muss", "Ilka Brandhoff", "Zahlung");
        await _phone.SeeAsync("Konto nicht gedeckt (AM04). Bankgebühr: 3,00 €");
        await Expect(_phone.Page.GetByText("SEPA-Lastschriftmandat")).ToBeInViewportAsync();
        await _phone.InspectAsync("member-payment");
    }

    private async Task RemindAsync()
    {
        await _phone.MenuAsync("Erinnerungen");
        await _phone.SeeAsync("3 Mitglieder, 144,20 €");
        await _phone.TapAsync("Weiter", "Jetzt senden");
        await _phone.SeeAsync("2 E-Mails. 1 Brief zum Ausdrucken.");
        await _phone.InspectAsync("reminded");
        Assert.StartsWith("%PDF", await File.ReadAllTextAsync(await _phone.DownloadAsync("Briefe drucken (1)")));
        Assert.Matches(@"Bitte überweisen Sie 24,00\s€", (await MailToAsync("quandel@example.org")).Text);
    }

    private async Task BookWhatComesInAsync()
    {
        var purpose = Regex.Match((await MailToAsync("ilka@example.org")).Text, "Verwendungszweck: (.+)").Groups[1].Value;
        await ImportAsync(Entry(60.10m, purpose), Entry(60.10m, "Beitrag", "Joerg Mueller"));
        await _phone.SeeAsync("Mila hat 1 Umsatz zugeordnet. Zu 1 Umsatz gibt es einen Vorschlag.", "Name und Betrag passen.");
        await _phone.InspectAsync("statement");
        await _phone.TapAsync("Mitglied wählen");
        await _phone.TickAsync("Jörg Müller (4)");
        await _phone.TapAsync("So buchen");

        await _phone.MenuAsync("Beiträge");
        await _phone.TapAsync("Wer noch zahlen muss", "Mia Quandel", "Zahlung erfassen");
        await _phone.ChooseAsync("Zahlungsweg", "Bar");
        await _phone.TapAsync("Zahlung erfassen");
        await _phone.Page.GetByText("Zahlungsverlauf").ClickAsync();
        await _phone.InspectAsync("paid-in-cash");
        await _phone.TapAsync("Zahlung", "Mandat eintragen");
        await _phone.FillAsync(("IBAN", OtherIban.ToLowerInvariant()), ("Konto lautet auf", "Timo Quandel"));
        await _phone.TapAsync("Speichern");
        await _phone.SeeAsync("Konto lautet auf Timo Quandel", "Mandatsdatum 03.07.2025");
        await _phone.MenuAsync("Beiträge");
        await _phone.SeeAsync("Berechnet 264,40 € Bezahlt 264,40 € Offen 0,00 €");
    }

    private async Task LetAMemberLeaveAsync()
    {
        await ComeBackOnAsync("2025-09-30");
        await _phone.MenuAsync("Mitglieder");
        await _phone.FillAsync(("Mitglieder suchen", "timo qandel"));
        await _phone.SeeAsync("1 Mitglied ");
        await _phone.TapAsync("Timo", "Austritt eintragen", "Weiter");
        await _phone.SeeAsync("Die Mitgliedschaft zum 31.12.2025 beenden?");
        await _phone.InspectAsync("exit");
        await _phone.TapAsync("Austritt eintragen");
        await _phone.SeeAsync("Timo Quandel", "Austritt 31.12.2025");
        await _phone.TapAsync("Verlauf");
        await _phone.InspectAsync("history");
    }

    private async Task MakeTheJanuaryStatisticsAsync()
    {
        await ComeBackOnAsync("2026-01-10");
        await Club.SendAsync(new GenerateCycles());
        await SeeTheNewYearAsync();
        await _phone.InspectAsync("census");
        await _phone.MenuAsync("Protokoll");
        await _phone.InspectAsync("audit");
    }

    private async Task RestoreElsewhereAsync()
    {
        await _phone.SettingsAsync("Sicherungen");
        var backup = await _phone.DownloadAsync("Sicherung herunterladen");
        await using var elsewhere = await TestClub.CreateAsync(migrated: false);
        elsewhere.SetTime("2026-01-11 12:00");
        Assert.Equal(0, (await elsewhere.RunAsync("restore", backup)).ExitCode);

        _phone = await OpenAsync((await elsewhere.SharedServerAsync()).Address.AbsoluteUri);
        await EnterPasswordAsync();
        await Expect(_phone.Page.Link("TSV Grün-Weiß")).ToBeVisibleAsync();
        await SeeTheNewYearAsync();
        await _phone.MenuAsync("Lastschriften");
        await _phone.TapAsync("Beiträge zum 30.06.2025");
        await _phone.SeeAsync("Betrag 180,30 €", "Bankgebühren 3,00 €");
    }

    private async Task SeeTheNewYearAsync()
    {
        await _phone.MenuAsync("Beiträge");
        await _phone.SeeAsync("Berechnet 204,30 € Bezahlt 0,00 € Offen 204,30 €");
        await _phone.MenuAsync("Statistik");
        await _phone.SeeAsync("Jahr Eintritte Austritte Mitglieder 2026 0 0 4 2025 1 1 5");
        await _phone.TapAsync("Bestandserhebung");
        await _phone.SeeAsync("Jahrgang männlich weiblich divers ohne Angabe Unbekannt Summe");
        await _phone.SeeAsync("1950 1 0 0 0 0 1", "1987 0 1 0 0 1 2", "2012 0 1 0 0 0 1", "Summe 1 2 0 0 1 4");
    }

    private async Task<Phone> OpenAsync(string link) => await Phone.OpenAsync(await OpenWindowAsync("de-DE"), link);

    private async Task ComeBackOnAsync(string day)
    {
        Club.SetTime($"{day} 19:00");
        await _phone.TapAsync("TSV Grün-Weiß");
        await EnterPasswordAsync();
    }

    private async Task EnterPasswordAsync()
    {
        await _phone.FillAsync(("E-Mail-Adresse", Treasurer), ("Passwort", TestAccounts.Password));
        await _phone.TapAsync("Anmelden");
    }

    private async Task ImportAsync(params string[] entries)
    {
        await _phone.MenuAsync("Kontoauszüge");
        await _phone.UploadAsync("Kontoauszug", "auszug.xml", Camt(entries));
        await _phone.TapAsync("Kontoauszug importieren");
    }

    /// <summary>The newest that has arrived there.</summary>
    private async Task<MailAsRead> MailToAsync(string address)
    {
        await Club.SendAsync(new DeliverMail());
        var mail = _smtp.Received.Last(each => each.To.Mailboxes.Single().Address == address);
        return new(mail.Subject!, mail.TextBody!.ReplaceLineEndings("\n"), "");
    }
}
