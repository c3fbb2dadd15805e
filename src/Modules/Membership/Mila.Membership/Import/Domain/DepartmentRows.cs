using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>A list that has one row for each of a member's departments.</summary>
internal static class DepartmentRows
{
    /// <summary>The same for the rows of one person; null if a name is all that would tell.</summary>
    public static string? PersonOf(PendingRow row)
    {
        var (given, name) = (row.Given, MemberIndex.NameOf(row.Given));
        if (given.MemberNumber is { } number)
        {
            return $"{number}\n{name}";
        }

        var isTold = row.BirthDate is not null || given.Email is not null || given.Street is not null;
        return isTold ? $"\n{name}\n{row.BirthDate?.DayNumber}\n{given.Email?.ToLowerInvariant()}\n{MemberIndex.AddressOf(given)}" : null;
    }

    /// <summary>The first row takes what a further one adds. They are a member from the first joining until they have left all.</summary>
    public static void Fold(PendingRow first, PendingRow further, int part, DateOnly today)
    {
        var (one, other) = (first.Given, further.Given);
        first.Errors.AddRange(further.Errors.Select(error => error with { Message = InLine(further, error.Message) }));
        first.Errors.AddRange(Contradictions(first, further).Select(key => Error.Invalid(key, "rows_disagree", Phrase.Of(
            "Line {0} means the same member, and has another value here. Make the two agree.", further.Line))));
        first.Warnings.AddRange(further.Warnings);
        first.Warnings.Add(Error.Invalid("groups", "row_per_group", Phrase.Of(
            "Line {0} is read as a further group of {1}, and not as another member.", further.Line, one.DisplayName)));

        var (hasLeftOne, hasLeftOther) = (HasLeft(first, today), HasLeft(further, today));
        first.Given = MemberField.Merge(one, other) with
        {
            JoinDate = one.JoinDate is { } joined ? Dates.Earlier(joined, other.JoinDate) : other.JoinDate,
            ExitDate = one.ExitDate is { } left && other.ExitDate is not null ? Dates.Later(left, other.ExitDate) : null,
            CustomValues = one.CustomValues.UnionBy(other.CustomValues, value => value.Key).ToDictionary(),
            GroupIds = [.. (hasLeftOne && !hasLeftOther ? [] : one.GroupIds).Union(hasLeftOther && !hasLeftOne ? [] : other.GroupIds)],
        };
        first.LeftBy = hasLeftOne && hasLeftOther && first.Given.ExitDate is null ? first.LeftBy ?? further.LeftBy : null;
        first.DiedOn ??= further.DiedOn;
        first.DiedBy ??= further.DiedBy;
        first.Household ??= further.Household;
        first.AddedNotes.AddRange(further.AddedNotes.Append(other.Notes).OfType<string>());
        if (hasLeftOne && !hasLeftOther)
        {
            first.Cells.Clear();
        }

        first.Cells.AddRange(hasLeftOther && !hasLeftOne ? [] : further.Cells.Select(cell => cell with { Part = part }));
        foreach (var (key, value) in further.GivenExtras)
        {
            first.GivenExtras.TryAdd(key, value);
        }
    }

    private static bool HasLeft(PendingRow row, DateOnly today) => row.LeftBy is not null || row.Given.ExitDate < today;

    private static Phrase InLine(PendingRow row, Phrase message) => Phrase.Join(": ", [Phrase.Of("Line {0}", row.Line), message]);

    private static IEnumerable<string> Contradictions(PendingRow first, PendingRow further)
    {
        var fields = MemberField.All.Where(field => !field.IsDate && field.Key != "notes")
            .Where(field => Differ(field.TextIn(first.Given), field.TextIn(further.Given)))
            .Select(field => field.Key);
        var extras = further.GivenExtras.Keys.Where(key => Differ(first.GivenExtras.GetValueOrDefault(key), further.GivenExtras[key]));
        var isBornTwice = first.BirthDate is { } born && further.BirthDate is { } other && born != other;
        return [.. fields, .. extras, .. isBornTwice ? ["member_number"] : Array.Empty<string>()];
    }

    private static bool Differ(string? one, string? other) =>
        one is not null && other is not null && Folding.SpellOut(one).Replace(" ", "") != Folding.SpellOut(other).Replace(" ", "");
}
