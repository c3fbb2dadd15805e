using System.Globalization;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application.Reading;

/// <summary>Whether someone is still a member, from a status, a date of death, a word in place of an exit date, or a heading.</summary>
internal sealed class StatusReader(ImportGroups groups, DateOnly today)
{
    private const string ExitDate = "exit_date";

    private readonly DateReader _dates = new(DateOrder.DayFirst, today);

    // Of the row that is being read.
    private (string Header, string Text)? _left;
    private (string Header, string Text)? _leaving;
    private (string Header, string Text)? _dead;

    /// <returns>False if the cell is an ordinary value, and still to be read.</returns>
    public bool TryRead(TableCell cell, CellReader column, PendingRow row, List<Guid> groupIds)
    {
        var header = column.Column.Name;
        if (cell.Text is null || column.Key is not (ListTargets.Status or ListTargets.DeathDate or ExitDate))
        {
            return false;
        }

        if (column.Key == ListTargets.Status)
        {
            if (column.Read(cell, row) is { } text)
            {
                ReadStatus(header, text, row, groupIds);
            }

            return true;
        }

        var (mark, status) = (cell.AsYesOrNo(), ListWords.StatusOf(cell.Text));
        var hasLeft = status == ListedStatus.Left || mark is { Failed: false, Value: true };
        _left = hasLeft ? (header, cell.Text) : _left;
        _dead = ListWords.SaysDead(cell.Text) || (hasLeft && column.Key == ListTargets.DeathDate) ? (header, cell.Text) : _dead;
        _leaving = status == ListedStatus.Leaving ? (header, cell.Text) : _leaving;
        return hasLeft || status == ListedStatus.Leaving || !mark.Failed;
    }

    public void Conclude(PendingRow row, string? formerHeading)
    {
        var values = row.GivenExtras;
        if (_dead is { } word && !values.ContainsKey(ListTargets.DeathDate))
        {
            ConcludeDeath(row, word.Header, word.Text);
        }

        if (values.Remove(ListTargets.DeathDate, out var died))
        {
            row.DiedOn = DateOnly.ParseExact(died, "O", CultureInfo.InvariantCulture);
            values[ExitDate] = values.TryGetValue(ExitDate, out var left) && string.CompareOrdinal(left, died) < 0 ? left : died;
        }

        if ((_left ?? _leaving) is { } said)
        {
            row.AddedNotes.Add($"{said.Header}: {said.Text}");
            if (DateIn(said.Text, isNotice: _left is null) is { } day)
            {
                values.TryAdd(ExitDate, day.ToString("O", CultureInfo.InvariantCulture));
            }
        }

        if (!values.ContainsKey(ExitDate))
        {
            ConcludeWithoutDate(row, formerHeading);
        }

        (_left, _leaving, _dead) = (null, null, null);
    }

    private void ConcludeDeath(PendingRow row, string header, string text)
    {
        if (DateIn(text, isNotice: false) is { } day)
        {
            row.GivenExtras[ListTargets.DeathDate] = day.ToString("O", CultureInfo.InvariantCulture);
            return;
        }

        row.DiedBy = today;
        row.Warnings.Add(Error.Invalid(header, ListTargets.DeadWithoutDate, Phrase.Of(
            "“{0}” has no date of death, so Mila takes the last day of the membership, and sends this member nothing.", text)));
    }

    // "gekündigt am 3.9.2026" is the day of the letter, and only "gekündigt zum" that of the exit.
    private DateOnly? DateIn(string text, bool isNotice) =>
        ListWords.DayIn(text, isNotice) is { } day && _dates.Read(TableCell.Of(day)) is { Failed: false } read ? read.Value : null;

    private void ConcludeWithoutDate(PendingRow row, string? formerHeading)
    {
        var values = row.GivenExtras;
        var name = TypedText.Line($"{values.GetValueOrDefault("first_name")} {values.GetValueOrDefault("last_name")}")
            ?? values.GetValueOrDefault("member_number") ?? values.GetValueOrDefault("email");
        if ((_left?.Text ?? formerHeading) is { } word)
        {
            row.LeftBy = today.AddDays(-1);
            row.Warnings.Add(Error.Invalid(_left?.Header, ListTargets.LeftWithoutDate, Phrase.Of(
                "“{0}” has no date. {1} counts as a former member since the end of last year, or since joining, and owes no fee.",
                word,
                name)));
        }
        else if (_leaving is { } notice)
        {
            row.Warnings.Add(Error.Invalid(notice.Header, ListTargets.NoticeWithoutDate, Phrase.Of(
                "“{0}” has no exit date, so {1} stays a member and is billed. Enter that date.", notice.Text, name)));
        }
    }

    // Any other status is kept as a group, by which the list can be filtered.
    private void ReadStatus(string header, string text, PendingRow row, List<Guid> groupIds)
    {
        var status = ListWords.StatusOf(text);
        if (status == ListedStatus.Left)
        {
            _left = (header, text);
            _dead = ListWords.SaysDead(text) ? _left : _dead;
        }
        else if (status == ListedStatus.Leaving)
        {
            _leaving = (header, text);
        }
        else if (status != ListedStatus.Active)
        {
            var name = text is "p" or "P" ? "Passiv" : char.ToUpperInvariant(text[0]) + text[1..];
            row.FeeStatus = status == ListedStatus.WithOwnFee ? name : null;
            groupIds.AddRange(groups.FindStatus(name, row.Errors));
        }

        row.HasStatus = true;
    }
}
