using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Import.Application;

/// <summary>All that a column can be mapped to, and the headers that stand for each.</summary>
internal sealed class ImportTargets
{
    public const string Groups = "groups";

    private readonly Dictionary<string, (ImportColumn Target, int Rank)> _byHeader = [];
    private readonly Translator _translator;

    public ImportTargets(IEnumerable<IImportColumns> modules, Translator translator)
    {
        _translator = translator;
        BuiltIn =
        [
            .. MemberField.All.Select(field => new ImportColumn(field.Key, field.Label, KnownHeaders.Of(field.Key), KindOf(field.Key))
            {
                TakesSeveralColumns = field.Key == "notes",
            }),
            new(Groups, Phrase.Of("Groups"), KnownHeaders.Of(Groups)) { TakesSeveralColumns = true },
            .. ListTargets.All,
            .. modules.SelectMany(module => module.Columns),
        ];
        foreach (var target in BuiltIn)
        {
            foreach (var (rank, header) in InEveryLanguage(target.Label).Concat(target.Headers).Append(target.Key).Index())
            {
                _byHeader.TryAdd(HeaderName.Normalize(header), (target, rank));
            }
        }
    }

    /// <summary>The member's own fields, the groups and other modules' columns.</summary>
    public IReadOnlyList<ImportColumn> BuiltIn { get; }

    public static ImportColumn Of(CustomField field) => new(field.Key, Phrase.Verbatim(field.Name), [field.Key], field switch
    {
        { Meaning: FieldMeaning.BirthDate } => ImportKind.PastDate,
        { Type: FieldType.Date } => ImportKind.Date,
        _ => ImportKind.Text,
    });

    public static CustomField? FindField(string header, IReadOnlyList<CustomField> fields)
    {
        var forms = KnownHeaders.FormsOf(header);
        return fields.FirstOrDefault(field => field.Key == header)
            ?? fields.FirstOrDefault(field => field.NameKey == Naming.KeyOf(header))
            ?? fields.FirstOrDefault(field => new[] { field.Name, field.Slug, field.Key }.Select(HeaderName.Normalize).Any(forms.Contains));
    }

    /// <returns>With a rank that is lower the surer the header is.</returns>
    public (ImportColumn Target, int Rank)? FindBuiltIn(string header) =>
        KnownHeaders.FormsOf(header).FirstOrDefault(_byHeader.ContainsKey) is { } key ? _byHeader[key] : null;

    /// <summary>As <see cref="FindBuiltIn(string)"/>, for a header that says what it means only together with its values.</summary>
    public (ImportColumn Target, int Rank)? FindBuiltIn(TableColumn column)
    {
        if (Recognise(column.Key, column.Samples) is { } recognised)
        {
            return (recognised, 0);
        }

        var found = FindBuiltIn(column.Header);
        return found?.Target.Key == ListTargets.Status && column.Samples.Count > 0 ? null : found;
    }

    public ImportColumn Named(string key) => BuiltIn.First(target => target.Key == key);

    /// <summary>Mila's own export and template have every field of a member, under its key or its label.</summary>
    public bool AreOwnHeaders(IEnumerable<string> headers)
    {
        var present = headers.ToHashSet();
        return MemberField.All.All(field => field.StaffOnly || InEveryLanguage(field.Label).Append(field.Key).Any(present.Contains));
    }

    public ImportColumn? Find(string name, IReadOnlyList<CustomField> fields) =>
        FindBuiltIn(name)?.Target ?? (FindField(name, fields) is { } field ? Of(field) : null);

    public IEnumerable<ImportColumn> All(IEnumerable<CustomField> fields) => BuiltIn.Concat(fields.Select(Of));

    /// <summary>The column that Mila adds to rejected rows, which come back with it once they are corrected.</summary>
    public bool IsReason(string header) => InEveryLanguage(RejectedRows.Reason).Contains(header);

    /// <summary>The header under which a custom field's values find their way back: its name, unless that means something else.</summary>
    public string HeaderOf(CustomField field) => FindBuiltIn(field.Name) is null && !IsReason(field.Name) ? field.Name : field.Key;

    public Result<Table> Open(
        Stream file, IReadOnlyList<CustomField> fields, IEnumerable<string> chosen, string? sheet, CancellationToken cancellation)
    {
        var others = fields.SelectMany(field => new[] { field.Name, field.Slug, field.Key }).Concat(chosen)
            .Select(HeaderName.Normalize).ToHashSet();
        return TableReader.OpenLaidOut(file, IsKnown, sheet, cancellation);

        bool IsKnown(string key) => FindBuiltIn(key) is not null || Recognise(key, []) is not null
            || others.Contains(key) || KnownHeaders.MeaningOf(key) is not null;
    }

    private static ImportKind KindOf(string key) => key switch
    {
        "join_date" => ImportKind.PastDate,
        "exit_date" => ImportKind.Date,
        _ => ImportKind.Text,
    };

    private ImportColumn? Recognise(string key, IReadOnlyList<string> samples) => BuiltIn.FirstOrDefault(
        target => target.Recognises is { } recognises && KnownHeaders.FormsOf(key).Any(form => recognises(form, samples)));

    private IEnumerable<string> InEveryLanguage(Phrase phrase) => Languages.All.Select(language => _translator.In(language, phrase));
}
