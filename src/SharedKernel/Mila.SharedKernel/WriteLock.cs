namespace Mila.SharedKernel;

/// <summary>
/// What a command may change of the club's records. The pipeline takes the lock before anything else, so a transaction waits for it
/// only while it holds nothing, and two cannot wait for each other.
/// </summary>
public sealed record WriteLock
{
    private WriteLock(bool coversEverything, Guid? recordId)
    {
        CoversEverything = coversEverything;
        RecordId = recordId;
    }

    /// <summary>The command goes alone.</summary>
    public static WriteLock Everything { get; } = new(coversEverything: true, null);

    /// <summary>For what touches none of these records and must go on beside long work, such as signing in.</summary>
    public static WriteLock None { get; } = new(coversEverything: false, null);

    public bool CoversEverything { get; }

    public Guid? RecordId { get; }

    /// <summary>One record and what hangs on it alone. Commands on other records run beside it.</summary>
    public static WriteLock OneRecord(Guid id) => new(coversEverything: false, id);

    public bool Covers(WriteLock wanted) => CoversEverything || wanted == None || wanted == this;
}
