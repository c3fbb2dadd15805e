namespace Mila.SharedKernel.Files.Store;

public static class FileLimits
{
    public const int Megabytes = 20;
    public const int Bytes = Megabytes * 1024 * 1024;

    public static Error Empty { get; } = Error.Invalid(
        null, "file_empty", Phrase.Of("This file is empty. Mila takes files from 1 byte to {0} MB.", Megabytes));

    public static Error TooLarge { get; } = new(
        ErrorKind.TooLarge, "file_too_large", Phrase.Of("This file is too large. Mila takes files of up to {0} MB.", Megabytes));

    public static Error? Check(long size) => size switch
    {
        0 => Empty,
        > Bytes => TooLarge,
        _ => null,
    };
}
