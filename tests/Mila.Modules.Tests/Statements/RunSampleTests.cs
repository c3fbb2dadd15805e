using System.IO.Compression;
using System.Text;
using Mila.MembershipFees.Contracts;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Statements;

/// <summary>The files of <c>tests/samples/bank-with-run</c>: a run collects from Anna, Bert, Cem and Ceyda, and Dora owes 60.00.</summary>
public sealed class RunSampleTests : ClubTest
{
    private const string SampleId = "MILA-7000945972D0AB1437D5";

    private IReadOnlyList<PersonWithPayer> _members = [];
    private Guid _run;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        Club.SetTime("2026-12-18 12:00");
        await Club.OpenBankAccountAsync();
        await Club.SetAsync("sepa.iban", "DE14370400440000000099");
        await Club.AddFeeTypeAsync("Voll", 60);
        await Club.AddFeeTypeAsync("Kind", 40, isDefault: false);
        _members = await Club.ImportMembersAsync(Repository.Sample("bank-with-run/members.csv"));
        _run = await Club.SendAsync(new CreateDebitRun(new(Day("2026-12-30"))));
    }

    [Theory]
    [InlineData("00 01a 01b", "Anna 60 AC04 3 blocked, Bert 60 MD06 3, Dora 60", "")]
    [InlineData("00 01b 01a", "Anna 60 AC04 3 blocked, Bert 60 MD06 3, Dora 60", "")]
    [InlineData("01a 00", "Dora 60", "-126 BareBatch")]
    [InlineData("00 01c 01d", "", "15 None")]
    [InlineData("00 01d 01c", "", "15 None")]
    [InlineData("00 02", "Anna 60 AC04 3 blocked, Bert 60 MD06 3, Dora 60", "")]
    [InlineData("00 03", "Cem 60 MS03 3, Dora 60", "")]
    [InlineData("00 04", "Anna 60 MS03 3, Dora 60", "")]
    [InlineData("00 04b", "Anna 60 AC04 3 blocked, Bert 60 MD06 3, Dora 60", "")]
    [InlineData("00 05b", "Anna 60 pending, Bert 60 pending, Cem 60 pending, Ceyda 40 pending, Dora 60", "")]
    [InlineData("05b 00", "Anna 60 pending, Bert 60 pending, Cem 60 pending, Ceyda 40 pending, Dora 60", "")]
    [InlineData("00 05c", "Dora 60", "")]
    [InlineData("00 06", "Dora 60", "45 CameBack")]
    [InlineData("00 07", "Anna 60 SL01 3 blocked, Bert 60 AC13 3 blocked, Dora 60", "")]
    [InlineData("00 08", "", "")]
    [InlineData("00 10", "", "")]
    [InlineData("00 10b 10", "", "")]
    [InlineData("00 10 08", "", "")]
    public async Task The_files_leave_this_open_and_waiting(string files, string open, string waiting)
    {
        foreach (var file in files.Split(' '))
        {
            var report = await Club.SendAsync(new ImportStatement(await ReadAsync(file)));
            Assert.DoesNotContain(report.Warnings, warning => warning.Contains("account"));
        }

        Assert.Equal(open, await DescribeOpenAsync());
        Assert.Equal(
            waiting, string.Join(", ", (await Club.LinesAsync(LineState.Waiting)).Select(line => $"{line.Amount:0} {line.Reason}")));
    }

    [Fact]
    public async Task A_sum_and_its_payments_in_one_zip_count_once()
    {
        using var packed = new MemoryStream();
        await using (var zip = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var name in new[] { "00", "01a", "01b", "01c", "01d" })
            {
                await using var file = await zip.CreateEntry(name).OpenAsync();
                await file.WriteAsync(await ReadAsync(name));
            }
        }

        var report = await Club.SendAsync(new ImportStatement(packed.ToArray()));

        Assert.Equal((5, 2), (report.Entries, report.AlreadyKnown));
        Assert.Equal([-63, -63, 15, 60, 220], (await Club.LinesAsync()).Select(line => line.Amount).Order());
    }

    private async Task<byte[]> ReadAsync(string number)
    {
        var path = Directory.GetFiles(Repository.Sample("bank-with-run"), $"{number}-*").Single();
        var id = DebitRun.MessageIdOf(_run);
        var text = (await File.ReadAllTextAsync(path, Encoding.Latin1))
            .Replace(SampleId, id)
            .Replace($"{SampleId[..22]}?21{SampleId[22..]}", $"{id[..22]}?21{id[22..]}");
        return Encoding.Latin1.GetBytes(text);
    }

    private async Task<string> DescribeOpenAsync()
    {
        var (balances, debits) = (await Club.BalancesAsync(), await Club.DebitsAsync(_run));
        List<string> open = [];
        foreach (var member in _members.Where(member => balances.ContainsKey(member.Id)).OrderBy(member => member.Name))
        {
            var debit = debits.Find(each => each.PayerId == member.Id) switch
            {
                { Status: DebitStatus.Returned } returned => $" {returned.ReturnCode} {returned.Charge:0}",
                { } other => $" {other.Status.WireName()}",
                null => "",
            };
            var isBlocked = debit.Length > 0 && (await Club.SendAsync(new GetMandate(member.Id))).Obstacle is not null;
            open.Add($"{member.Name.Split(' ')[0]} {balances[member.Id]:0}{debit}{(isBlocked ? " blocked" : "")}");
        }

        return string.Join(", ", open);
    }
}
