namespace Mila.Payments.Statements.Domain;

/// <summary>A file that waits while a person looks at its preview or names its columns.</summary>
internal sealed record StatementUpload(Guid Id, string FileName, byte[] Content, DateTimeOffset UploadedAt)
{
    public static TimeSpan KeptFor { get; } = TimeSpan.FromDays(1);
}
