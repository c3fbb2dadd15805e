using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Statements.Generated;

/// <summary>Says of a line what it really is.</summary>
internal sealed class Truth(IEnumerable<TrueEntry> entries)
{
    private readonly ILookup<(DateOnly, decimal, string?), TrueEntry> _entries =
        entries.SelectMany(entry => entry.Items.Append(entry)).ToLookup(entry => (entry.Day, entry.Amount, entry.Iban));

    /// <summary>Several if they read the same, as two siblings' may.</summary>
    public List<TrueEntry> Of(BankLine line)
    {
        var found = _entries[(line.BookedOn, line.Amount, line.Iban)]
            .Where(entry => entry.Purpose is null
                || SepaText.LettersOf(line.Purpose).EndsWith(SepaText.LettersOf(entry.Purpose), StringComparison.Ordinal))
            .Where(entry => entry.EndToEndId is null || OwnId.In(line.Payment) == OwnId.Of(entry.EndToEndId))
            .ToList();
        Assert.True(found.Count > 0, $"No entry reads {line.BookedOn:O} {line.Amount} {line.Purpose}.");
        return found;
    }

    public void AssertNoWrongBooking(IEnumerable<BankLine> lines) => Assert.All(
        lines.Where(line => line is { Status: LineStatus.Booked, RunId: null }),
        line => Assert.True(
            Of(line).Exists(entry => IsRight(line, entry)),
            $"{line.BookedOn:O} {line.Amount} “{line.Name}” “{line.Purpose}” is booked wrongly: {line.Reason}."));

    private static bool IsRight(BankLine line, TrueEntry entry) => line.IsPaired
        ? entry.IsReversal || entry.IsReversed
        : line.MemberIds.ToHashSet().SetEquals(new[] { entry }.Itemised().Select(each => each.MemberId ?? Guid.Empty));
}
