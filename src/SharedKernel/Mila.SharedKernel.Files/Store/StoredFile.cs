namespace Mila.SharedKernel.Files.Store;

/// <param name="Size">In bytes.</param>
/// <param name="Sha256">Of the content, in lower-case hexadecimal digits.</param>
public sealed record StoredFile(Guid Id, string Name, long Size, string Sha256);
