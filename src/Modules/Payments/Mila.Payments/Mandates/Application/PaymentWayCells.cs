using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.Mandates.Application;

/// <summary>Reads how a row of an import says that its member pays: in words, codes or crosses, or in place of the IBAN.</summary>
internal sealed class PaymentWayCells
{
    private readonly Dictionary<string, Column> _filled = [];

    public void Survey(IReadOnlyList<ImportCell> cells)
    {
        foreach (var cell in cells.Where(cell => cell is { Key: MandateExtras.Way, Text: not null }))
        {
            var column = _filled.GetValueOrDefault(cell.Header) ?? new(PaymentWayWords.WayMarkedUnder(cell.Header), HasOnlyCrosses: true);
            _filled[cell.Header] = PaymentWayWords.MarkIn(cell.Text!) == true ? column : column with { HasOnlyCrosses = false };
        }
    }

    /// <summary>Whether the list says of others that they are debited, so that saying nothing of someone stands out.</summary>
    public bool ExpectsAWay => _filled.Values.Any(column => column.Marks is null or PaymentWay.Debit);

    /// <returns>Null if the row does not say, or has got an error for it.</returns>
    public PaymentWay? Read(ImportRow row)
    {
        List<(PaymentWay Way, ImportCell Cell)> said = [];
        if (row.Values.TryGetValue(MandateExtras.Iban, out var text) && PaymentWayWords.WayIn(text) is { } named and not PaymentWay.Debit)
        {
            row.Values.Remove(MandateExtras.Iban);
            said.Add((named, new(MandateExtras.Iban, "IBAN", text)));
        }

        // A member with a row for each department may have the cross in only one of them.
        var cells = row.Cells.Where(cell => cell.Key == MandateExtras.Way && _filled.ContainsKey(cell.Header)).ToList();
        cells.RemoveAll(cell => cell.Text is null && row.Cells.Any(other => other.Header == cell.Header && other.Text is not null));

        // A named way comes before a bare "no debit", which cannot tell cash from transfer.
        foreach (var cell in cells.OrderBy(cell => _filled[cell.Header].Marks == PaymentWay.Debit))
        {
            if (WayIn(cell, row) is { } way)
            {
                said.Add((way, cell));
            }
        }

        if (said.DistinctBy(each => each.Way == PaymentWay.Debit).ToList() is [var one, var other])
        {
            row.Errors.Add(Error.Invalid(other.Cell.Header, "contradicting_payment_ways", Phrase.Of(
                "“{0}” says “{1}”, but “{2}” says “{3}”. Correct one of them, so that it is clear whether to debit.",
                one.Cell.Header,
                one.Way.Label(),
                other.Cell.Header,
                other.Way.Label())));
            return null;
        }

        return said.Count == 0 ? null : said[0].Way;
    }

    private PaymentWay? WayIn(ImportCell cell, ImportRow row)
    {
        var column = _filled[cell.Header];
        var mark = cell.Text is null ? (column.HasOnlyCrosses ? false : null) : PaymentWayWords.MarkIn(cell.Text);
        if (column.Marks is { } marked && mark is { } isMarked)
        {
            var otherwise = MandateExtras.WayIn(row.Current) == PaymentWay.Cash ? PaymentWay.Cash : PaymentWay.Transfer;
            return isMarked ? marked : marked == PaymentWay.Debit ? otherwise : null;
        }

        if (cell.Text is null)
        {
            return null;
        }

        var way = PaymentWayWords.WayIn(cell.Text) ?? PaymentWayWords.CodeIn(cell.Text, cell.Header);
        if (way is null)
        {
            row.Errors.Add(Error.Invalid(cell.Header, "unknown_payment_way", Phrase.Of(
                "“{0}” is no way of paying that Mila knows. Write “direct debit”, “transfer” or “cash”, or do not import this column.",
                string.Concat(cell.Text.EnumerateRunes().Take(60)))));
        }

        return way;
    }

    /// <param name="Marks">The way that a cross in it stands for; null for a column that names the ways.</param>
    private sealed record Column(PaymentWay? Marks, bool HasOnlyCrosses);
}
