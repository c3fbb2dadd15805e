using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application;

/// <param name="name">The header, a letter for a column without one, and <c>Phone (2)</c> for a header that came before.</param>
internal sealed class MappedColumn(TableColumn source, string name)
{
    public TableColumn Source { get; } = source;

    public string Name { get; } = name;

    public ImportColumn? Target { get; set; }

    public bool IsIgnored { get; set; }

    public bool BecomesField { get; set; }

    public CustomField? NewField { get; set; }

    /// <summary>What it would have been taken for, had a custom field not had its name.</summary>
    public ImportColumn? PassedOver { get; set; }

    public bool IsCrosses => Target?.Key == ListTargets.Crosses;

    public bool HoldsDates => Target?.Kind is ImportKind.Date or ImportKind.PastDate or ImportKind.EndDate;

    public bool IsEmpty => Source.Samples.Count == 0;

    public bool IsOpen => Target is null && !IsIgnored && !BecomesField;

    public PreviewColumn Preview => new(
        Name,
        Source.Samples,
        NewField is null ? Target?.Key ?? ImportOptions.Ignore : ImportOptions.NewField,
        IsOpen && !IsEmpty,
        NewField?.Type);
}

/// <summary>
/// Where each column goes: where a person said, else to the member field of its name, else to the custom field of its name.
/// </summary>
internal sealed class ColumnMapping
{
    public ColumnMapping(Table table)
    {
        HashSet<string> taken = [];
        Columns =
        [
            .. table.Columns.Where(column => column.Header.Length > 0 || column.Samples.Count > 0).Select(column => new MappedColumn(
                column,
                Enumerable.InfiniteSequence(1, 1)
                    .Select(count => count == 1 ? column.Label : $"{column.Label} ({count})")
                    .First(name => taken.Add(Naming.KeyOf(name))))),
        ];
    }

    public IReadOnlyList<MappedColumn> Columns { get; }

    public MappedColumn? ColumnFor(string? key) => Columns.FirstOrDefault(column => column.Target is { } target && target.Key == key);

    /// <summary>Its texts are what Mila had stored, and are taken as they are.</summary>
    public bool IsExport { get; private set; }

    /// <summary>The column that an error's field means: by its name, by its target, or by a value that it holds with others.</summary>
    public MappedColumn? ColumnOf(string? field) => ColumnFor(field)
        ?? Columns.FirstOrDefault(column => column.Name == field)
        ?? Columns.FirstOrDefault(column => column.Target?.Fills.Contains(field) == true);

    /// <summary>A column that nobody has filled, as in the template, says nothing. In an export it says that there is nothing.</summary>
    public HashSet<string> KeysInUse() =>
        [.. Columns.Where(column => IsExport || !column.IsEmpty).Select(column => column.Target?.Key).OfType<string>()];

    public MappedColumn? Named(string name) => Columns.FirstOrDefault(column => column.Name == name)
        ?? Columns.FirstOrDefault(column => HeaderName.Normalize(column.Name) == HeaderName.Normalize(name));

    /// <returns>What is wrong with the person's choices.</returns>
    public List<Error> Map(ImportOptions options, ImportTargets targets, IReadOnlyList<CustomField> fields, IReadOnlyList<Group> groups)
    {
        List<Error> errors = [.. options.Columns.Select(choice => Choose(choice.Key, choice.Value, targets, fields)).OfType<Error>()];
        MapToBuiltIn(targets, fields);
        MapByNeighbours(targets, fields);
        foreach (var column in Open().OrderBy(column => column.IsEmpty))
        {
            column.IsIgnored = targets.IsReason(column.Name);
            Assign(column, column.IsIgnored ? null : ImportTargets.FindField(column.Name, fields));
        }

        foreach (var column in Open())
        {
            var meaning = KnownHeaders.MeaningOf(column.Name);
            Assign(column, fields.FirstOrDefault(field => meaning is not null && field.Meaning == meaning));
            if (column.IsOpen && HoldsCrosses(column, groups))
            {
                Assign(column, targets.Named(ListTargets.Crosses));
            }

            column.BecomesField = column.IsOpen && !column.IsEmpty && (options.CreateFields || (options.IsOnPage && meaning is not null));
        }

        // The template has these headers too, and is filled in by hand. Only it has a status.
        IsExport = targets.AreOwnHeaders(Columns.Select(column => column.Name)) && ColumnFor(ListTargets.Status) is null;
        return errors;
    }

    private static bool HoldsCrosses(MappedColumn column, IReadOnlyList<Group> groups)
    {
        var isMarks = column.Source.Samples.All(sample => ListWords.IsNoValue(sample) || !TableCell.Of(sample).AsYesOrNo().Failed);
        return (isMarks && groups.Any(group => ImportGroups.KeyOf(group.Name) == ImportGroups.KeyOf(column.Name)))
            || ListTargets.LooksLikeCrosses(column.Source.Key, column.Source.Samples);
    }

    private List<MappedColumn> Open() => [.. Columns.Where(column => column.IsOpen && column.Source.Header.Length > 0)];

    private Error? Choose(string name, string choice, ImportTargets targets, IReadOnlyList<CustomField> fields)
    {
        if (Named(name) is not { } column)
        {
            return Error.Invalid(null, "unknown_column", Phrase.Of(
                "The file has no column “{0}”. It has these: {1}.", name, string.Join(", ", Columns.Select(known => known.Name))));
        }

        if (choice is ImportOptions.Ignore or ImportOptions.NewField)
        {
            // A field that an earlier import made for this column is used again.
            Assign(column, choice == ImportOptions.NewField ? ImportTargets.FindField(column.Name, fields) : null);
            column.IsIgnored = choice == ImportOptions.Ignore;
            column.BecomesField = choice == ImportOptions.NewField && column.Target is null;
            return null;
        }

        if (targets.Find(choice, fields) is not { } target)
        {
            return FieldErrors.NotOneOf(
                null, choice, [.. targets.All(fields).Select(known => known.Headers[0]), ImportOptions.NewField, ImportOptions.Ignore]);
        }

        return Assign(column, target) ? null : Error.Invalid(null, "field_mapped_twice", Phrase.Of(
            "The columns “{0}” and “{1}” are both mapped to “{2}”. Choose one of them.",
            ColumnFor(target.Key)!.Name,
            column.Name,
            target.Label));
    }

    private void MapToBuiltIn(ImportTargets targets, IReadOnlyList<CustomField> fields)
    {
        var fitting = Open()
            .Select(column => (Column: column, Fit: targets.FindBuiltIn(column.Source)))
            .Where(each => each.Fit is not null)
            .ToList();
        var keys = fitting.Select(each => each.Fit!.Value.Target.Key).Concat(Columns.Select(column => column.Target?.Key)).ToList();
        var namesParts = keys.Contains("first_name") || keys.Count(key => key == "last_name") > 1;
        foreach (var (column, fit) in fitting.OrderBy(each => each.Column.IsEmpty).ThenBy(each => each.Fit!.Value.Rank))
        {
            var isBareName = KnownHeaders.FormsOf(column.Source.Header).Contains(KnownHeaders.BareName);
            var target = isBareName && !namesParts ? targets.Named(ListTargets.WholeName) : fit!.Value.Target;
            if (target.YieldsToCustomField && ImportTargets.FindField(column.Name, fields) is not null && column.Name != target.Key)
            {
                column.PassedOver = target;
            }
            else if (target.Key != ListTargets.WholeName || !namesParts)
            {
                Assign(column, target);
            }
        }
    }

    // "Nr." after the street is the house number. JVerein names a payer by its own id, which is the number only without an external one.
    private void MapByNeighbours(ImportTargets targets, IReadOnlyList<CustomField> fields)
    {
        foreach (var column in Open().Where(column => ImportTargets.FindField(column.Name, fields) is null))
        {
            if (column.Source.Key is "nr" or "no" or "nummer" && ColumnFor("street")?.Source.Index == column.Source.Index - 1)
            {
                Assign(column, targets.Named("house_number"));
            }
            else if (column.Source.Key == "mitgliedzahlerid" && ColumnFor("member_number")?.Source.Key == "mitgliedid")
            {
                Assign(column, targets.Named(ListTargets.HouseholdPayer));
            }
        }
    }

    private void Assign(MappedColumn column, CustomField? field)
    {
        if (field is not null)
        {
            Assign(column, ImportTargets.Of(field));
        }
    }

    private bool Assign(MappedColumn column, ImportColumn target)
    {
        var isFree = target.TakesSeveralColumns || ColumnFor(target.Key) is null;
        column.Target = isFree ? target : column.Target;
        return isFree;
    }
}
