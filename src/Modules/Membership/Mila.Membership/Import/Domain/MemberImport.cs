using MediatR;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

internal enum ImportState
{
    Checking,
    Checked,
    Running,

    /// <summary>Cancelled, or its process ended. Nothing was stored.</summary>
    Stopped,
    Done,
    Undone,
}

/// <summary>One run of an uploaded file. A later run, or cancelling, ends it.</summary>
internal sealed record ImportAttempt(Guid ImportId, int Number);

/// <summary>One file's way into the register: from its upload through its previews to the history.</summary>
internal sealed class MemberImport
{
    private MemberImport()
    {
    }

    /// <summary>A run reports twice a second. After this much silence its process counts as dead.</summary>
    public static TimeSpan StoppedAfter { get; } = TimeSpan.FromSeconds(30);

    /// <summary>How long files and the values quoted from them are kept.</summary>
    public static TimeSpan Retention { get; } = TimeSpan.FromDays(30);

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such import."));

    public static Error Superseded { get; } = Error.Conflict("import_stopped", Phrase.Of("The import was cancelled. Nothing was stored."));

    public Guid Id { get; private init; }

    public string FileName { get; private init; } = "";

    public string StartedBy { get; private set; } = "";

    public Guid? StartedById { get; set; }

    public DateTimeOffset StartedAt { get; private set; }

    public ImportState State { get; private set; }

    public int Attempt { get; private set; }

    public DateTimeOffset SeenAt { get; private set; }

    public int RowsDone { get; private set; }

    public int RowCount { get; private set; }

    public ImportOptions Options { get; private set; } = new();

    public ImportReport? Report { get; private set; }

    public Guid[] CreatedFields { get; private set; } = [];

    public Guid[] CreatedGroups { get; private set; } = [];

    /// <summary>Fee types and contacts.</summary>
    public Guid[] CreatedOthers { get; private set; } = [];

    /// <summary>The members whom the undo left alone: number, name and reason.</summary>
    public string[] LeftAlone { get; private set; } = [];

    /// <summary>The attempt whose preview the page shows, which it goes on doing while the next is made.</summary>
    public int ShownAttempt => Report?.Preview.Attempt ?? 0;

    public bool IsFinished => State is ImportState.Done or ImportState.Undone;

    public static MemberImport Of(string? fileName, ImportOptions options, Actor actor, DateTimeOffset now) => new()
    {
        Id = Ids.Next(),
        FileName = string.Concat((TypedText.Line(fileName) ?? "").EnumerateRunes().Take(MemberRules.MaxTextLength)),
        StartedBy = actor.Name,
        StartedById = actor.UserId,
        StartedAt = now,
        State = ImportState.Stopped,
        Options = options,
    };

    public ImportState StateAt(DateTimeOffset now) =>
        State is ImportState.Checking or ImportState.Running && now - SeenAt > StoppedAfter ? ImportState.Stopped : State;

    public Result<Unit> CheckNotStarted(DateTimeOffset now) => IsFinished || StateAt(now) == ImportState.Running
        ? Error.Conflict("import_started", Phrase.Of("This import has already been started."))
        : Result.Done;

    public Result<ImportAttempt> Start(ImportOptions options, Actor actor, DateTimeOffset now) => CheckNotStarted(now).Map(_ =>
    {
        (Options, StartedBy, StartedById, StartedAt, SeenAt, RowsDone) = (options, actor.Name, actor.UserId, now, now, 0);
        State = options.DryRun ? ImportState.Checking : ImportState.Running;
        return new ImportAttempt(Id, ++Attempt);
    });

    /// <summary>Whether the preview that the person answered is the latest, went through, and was made with these options.</summary>
    public bool HasPreviewed(int attempt, ImportOptions options) =>
        this is { State: ImportState.Checked, Report.IsRefused: false } && attempt == Attempt && options.SameAs(Options);

    /// <summary>The options that do for real what the preview showed. Rows are skipped only if it showed faulty ones.</summary>
    public ImportOptions AsPreviewed() => Options with { DryRun = false, SkipInvalid = Report!.Rejected > 0 };

    public bool IsAt(ImportAttempt attempt) => attempt.Number == Attempt && State is ImportState.Checking or ImportState.Running;

    public void Advance(int rowsDone, int rowCount, DateTimeOffset now) => (RowsDone, RowCount, SeenAt) = (rowsDone, rowCount, now);

    public void Stop() => State = State is ImportState.Checking or ImportState.Running ? ImportState.Stopped : State;

    /// <summary>A run has ended and stored nothing: it was a preview, or was refused.</summary>
    public void Show(ImportReport report)
    {
        // A sheet that could not be read must not take the choice of another with it.
        var preview = report.Preview.Sheets.Count > 0
            ? report.Preview
            : report.Preview with { Sheets = Report?.Preview.Sheets ?? [], Sheet = Options.Sheet };
        (State, Report) = (ImportState.Checked, report.Shortened() with { Preview = preview with { Attempt = Attempt } });
    }

    public void Finish(ImportReport report, IEnumerable<Guid> createdFields, IEnumerable<Guid> createdGroups, IEnumerable<Guid> others)
    {
        State = ImportState.Done;
        Report = report.Shortened() with { Preview = new() };
        CreatedFields = [.. createdFields];
        CreatedGroups = [.. createdGroups];
        CreatedOthers = [.. others];
    }

    public Result<Unit> CheckUndo() => State == ImportState.Done
        ? Result.Done
        : Error.Conflict("nothing_to_undo", Phrase.Of("This import has been undone already, or has not been run."));

    public void Undo(IEnumerable<string> leftAlone) => (State, LeftAlone) = (ImportState.Undone, [.. leftAlone]);

    /// <summary>Drops all that quotes the file or names a member. The counts stay.</summary>
    public void ForgetDetails()
    {
        LeftAlone = [];
        Report = Report is null ? null : Report.Shortened() with { Groups = [] };
    }
}

internal sealed record ImportFile(Guid ImportId, ImportFileKind Kind, byte[] Content);

internal enum ImportFileKind
{
    Upload,
    RejectedRows,

    /// <summary>Every <see cref="RemarkGroup"/> in full, as JSON.</summary>
    Remarks,
}
