using System.Text;
using Mila.Modules.Tests.Statements.Generated;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using static Mila.Modules.Tests.Statements.Generated.GeneratedYear;

namespace Mila.Modules.Tests.Statements;

/// <summary>The four rules of statements, on a club of sixteen with a debit run and any sequence of happenings.</summary>
public sealed class StatementProperties
{
    [Fact]
    public Task Every_entry_is_booked_waits_or_is_set_aside_and_what_goes_back_is_never_set_aside() => ForAllAsync(async steps =>
    {
        await using var year = await CreateAsync(steps);

        await year.ImportAsync(BankExport.Write(year.Format, year.Entries));
        year.Club.Clock.Advance(BankLine.DetailsKeptFor - TimeSpan.FromDays(1));
        await year.Club.SendAsync(new ForgetUnassignedDetails());
        var lines = await year.Club.LinesAsync();
        year.Club.Clock.Advance(TimeSpan.FromDays(2));
        await year.Club.SendAsync(new ForgetUnassignedDetails());

        List<BankLine> listed = [];
        foreach (var state in Enum.GetValues<LineState>())
        {
            listed.AddRange(await year.Club.LinesAsync(state));
        }

        Assert.Equal(
            year.Entries.Select(entry => (entry.Day, entry.Amount)).Order(),
            listed.Select(line => (line.BookedOn, line.Amount)).Order());
        Assert.All(listed.Where(line => line.State == LineState.SetAside), line =>
        {
            Assert.DoesNotContain(year.Truth.Of(lines.Single(before => before.Id == line.Id)), entry => entry.GoesBack);
            Assert.Equal((null, null, null), (line.Name, line.Iban, line.Purpose));
        });
    });

    [Fact]
    public Task Only_proof_is_booked_and_a_payment_reference_always_is() => ForAllAsync(async steps =>
    {
        await using var year = await CreateAsync(steps);

        await year.ImportAsync(BankExport.Write(year.Format, year.Entries));

        var lines = await year.Club.LinesAsync();
        year.Truth.AssertNoWrongBooking(lines);
        Assert.All(lines.Where(line => line.Amount > 0 && !line.IsPaired), line =>
        {
            var entry = year.Truth.Of(line)[0];
            var isKnownAccount = year.Members.Exists(member => member.Iban == entry.Iban && member.Mandate is not null);
            if (entry.Wording is Wording.Reference or Wording.MangledReference)
            {
                Assert.Equal(LineStatus.Booked, line.Status);
            }
            else if (entry.Wording is Wording.Name or Wording.Nothing or Wording.BareNumber or Wording.WrongNumber && !isKnownAccount)
            {
                Assert.True(line.IsWaiting, line.Purpose);
            }
        });
    });

    [Fact]
    public Task Any_split_into_overlapping_files_in_any_order_books_the_same() => ForAllAsync(async steps =>
    {
        await using var whole = await CreateAsync(steps);
        await using var split = await CreateAsync(steps);

        await whole.ImportAsync(BankExport.Write(whole.Format, whole.Entries), BankExport.Details(whole.Entries));
        var files = split.Parts().Select(part => BankExport.Write(split.Format, part));
        await split.ImportAsync([.. files.Append(BankExport.Details(split.Entries)).OrderBy(_ => split.Random.Next())]);

        Assert.Equal(await whole.DescribeAsync(), await split.DescribeAsync());
    });

    [Fact]
    public Task An_entry_in_another_format_is_recognised_or_asked_about() => ForAllAsync(async steps =>
    {
        await using var year = await CreateAsync(steps);

        var files = year.Parts().Select(part => BankExport.Write((ExportFormat)year.Random.Next(3), part));
        await year.ImportAsync([.. files.Append(BankExport.Details(year.Entries)).OrderBy(_ => year.Random.Next())]);

        var lines = await year.Club.LinesAsync();
        var entries = year.Entries.Itemised().CountBy(entry => (entry.Day, entry.Amount)).ToList();
        year.Truth.AssertNoWrongBooking(lines);
        Assert.All(entries, alike =>
        {
            var found = lines.FindAll(line => (line.BookedOn, line.Amount) == alike.Key);
            Assert.InRange(alike.Value, found.Count(line => line.Reason != MatchReason.MayBeKnown), found.Count);
        });
    });

    [Fact]
    public Task A_line_that_cannot_be_read_or_booked_changes_nothing_for_the_others() => ForAllAsync(async steps =>
    {
        await using var year = await CreateAsync(steps);
        var refused = await year.AddReturnOfFeeInNewerRunAsync();
        var table = BankExport.Write(ExportFormat.Csv, year.Entries.Append(refused).AsBooked());
        var rows = Encoding.Latin1.GetString(table).Split("\r\n").ToList();
        rows.Insert(year.Random.Next(1, rows.Count), rows[1].Replace(";EUR;", "x;EUR;"));

        var clean = await year.Club.SendAsync(new ImportStatement(BankExport.Write(ExportFormat.Csv, year.Entries), DryRun: true));
        var withBad = await year.Club.SendAsync(new ImportStatement(Encoding.Latin1.GetBytes(string.Join("\r\n", rows)), DryRun: true));

        static string Describe(PreviewLine line) => $"{line.BookedOn:O} {line.Amount} {line.Purpose} {line.Outcome} {line.MemberId}";
        var isRefused = withBad.Lines!.ToLookup(line => line.Iban == refused.Iban);
        Assert.Equal(clean.Lines!.Select(Describe), isRefused[false].Select(Describe));
        Assert.Equal((LineOutcome.Waiting, MatchReason.Refused), (isRefused[true].Single().Outcome, isRefused[true].Single().Reason));
        Assert.Contains(withBad.Warnings, warning => warning.Contains("x” is not an amount"));
        Assert.Contains(withBad.Warnings, warning => warning.Contains("Newer"));
    });
}
