namespace Mila.SharedKernel;

/// <summary>A file that is written while it is sent, so that its size costs no memory.</summary>
public sealed record Download(string FileName, string ContentType, Func<Stream, CancellationToken, Task> WriteAsync)
{
    /// <summary>The person whom its name may tell about. The audit log then keeps the name where their erasure removes it.</summary>
    public Guid? SubjectId { get; init; }

    public static Download Of(string fileName, string contentType, byte[] content) =>
        new(fileName, contentType, (output, cancellation) => output.WriteAsync(content, cancellation).AsTask());
}
