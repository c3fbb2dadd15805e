using Mila.MembershipFees.Contracts;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Statements;

/// <summary>The files of <c>tests/samples/bank</c>, for a club whose members owe 120.00 each.</summary>
public sealed class BankSampleTests : ClubTest
{
    private const string Both = "120.00 booked 12, -45.00 set_aside";

    private IReadOnlyList<PersonWithPayer> _members = [];

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        Club.SetTime("2026-12-18 12:00");
        await Club.OpenBankAccountAsync();
        await Club.SetAsync("sepa.iban", TestBank.Iban);
        await Club.AddFeeTypeAsync();
        _members = await Club.ImportMembersAsync(Repository.Sample("bank/club.csv"));
    }

    [Fact]
    public async Task Each_file_is_read_and_matched_without_a_mapping()
    {
        Dictionary<string, string> expected = new()
        {
            ["amount-without-comma.sta"] = "120.00 booked 12",
            ["control-vr.csv"] = Both,
            ["donation-by-iban.csv"] = "50.00 waiting 20",
            ["layout-deutsche-bank-empty-betrag.csv"] = Both,
            ["layout-finom.csv"] = Both,
            ["layout-footer.xlsx"] = Both,
            ["layout-george.csv"] = Both,
            ["layout-n26.csv"] = Both,
            ["layout-no-header.csv"] = Both,
            ["layout-paypal.csv"] = "120.00 booked 12",
            ["layout-postbank-old.csv"] = "120.00 booked 12, -1045.00 set_aside",
            ["layout-sparkasse-mt940csv.csv"] = "120.00 booked 20, -45.00 set_aside",
            ["number-without-zeros.csv"] = "120.00 waiting 0077",
            ["sign-debit-credit.csv"] = Both,
            ["sign-soll-as-word.csv"] = Both,
            ["sign-trailing.csv"] = Both,
            ["sign-zero-in-haben.csv"] = Both,
            ["two-ustrd.xml"] = "120.00 booked 12",
            ["wrong-member-quarter.csv"] = "30.00 waiting 0077",
            ["wrong-member-wrapped.csv"] = "120.00 booked 12",
        };

        foreach (var (file, outcome) in expected)
        {
            var report = await ImportAsync(file, dryRun: true);

            var lines = report.Lines!.Select(line =>
                $"{Money.ToWire(line.Amount)} {line.Outcome.WireName()} {NumberOf(line.MemberId)}".Trim());
            Assert.Equal($"{file}: {outcome}", $"{file}: {string.Join(", ", lines.Concat(report.Warnings))}");
        }
    }

    [Theory]
    [InlineData("control-vr.csv")]
    [InlineData("layout-deutsche-bank-empty-betrag.csv")]
    [InlineData("layout-finom.csv")]
    [InlineData("layout-george.csv")]
    [InlineData("layout-n26.csv")]
    [InlineData("layout-postbank-old.csv")]
    public async Task A_layout_keeps_the_other_party_and_the_purpose_and_is_known_in_another(string file)
    {
        await ImportAsync(file);

        Assert.Equal(
            ["Stadtwerke: Strom", "Ilka Brandhoff: Beitrag Mitgliedsnummer 12"],
            (await Club.LinesAsync()).Select(line => $"{line.Name}: {line.Purpose}"));
        Assert.Equal(1, (await ImportAsync("layout-paypal.csv")).AlreadyKnown);
    }

    [Theory]
    [InlineData("siblings-1-noon.csv", "siblings-2-evening.csv")]
    [InlineData("siblings-2-evening.csv", "siblings-1-noon.csv")]
    public async Task Siblings_whose_purposes_begin_alike_get_their_own_payments(string first, string second)
    {
        await ImportAsync(first);
        var report = await ImportAsync(second);

        var balances = await Club.BalancesAsync();
        Assert.Equal((1, 60, 60), (report.AlreadyKnown, balances[IdOf("12")], balances[IdOf("13")]));
    }

    [Theory]
    [InlineData("returns-0-collected.xml returns-1-camt053.xml returns-2-camt054.xml")]
    [InlineData("returns-2-camt054.xml returns-1-camt053.xml returns-0-collected.xml")]
    [InlineData("returns-0-collected.xml returns-batch-charges-apart.xml")]
    public async Task A_batch_of_returns_reopens_each_fee_with_its_charge(string files)
    {
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2026-12-22"))));

        foreach (var file in files.Split(' ').Concat(files.Split(' ')))
        {
            await ImportAsync(file);
        }

        Assert.All(await Club.DebitsAsync(run), debit => Assert.Equal((DebitStatus.Returned, 3), (debit.Status, debit.Charge)));
        Assert.Equal([120, 120], (await Club.BalancesAsync()).Where(each => NumberOf(each.Key) is "20" or "21").Select(each => each.Value));
        Assert.Equal([-123, -123, 240], (await Club.LinesAsync(LineState.Booked)).Select(line => line.Amount));
        Assert.Equal(3, (await Club.LinesAsync()).Count);
    }

    private async Task<StatementReport> ImportAsync(string file, bool dryRun = false) =>
        await Club.SendAsync(new ImportStatement(await File.ReadAllBytesAsync(Repository.Sample($"bank/{file}")), dryRun));

    private string? NumberOf(Guid? id) => _members.SingleOrDefault(member => member.Id == id)?.MemberNumber;

    private Guid IdOf(string number) => _members.Single(member => member.MemberNumber == number).Id;
}
