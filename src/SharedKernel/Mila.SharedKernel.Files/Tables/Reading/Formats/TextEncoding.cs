using System.Text;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

internal static class TextEncoding
{
    /// <summary>The encoding to use unless the file has a byte-order mark.</summary>
    public static Encoding Of(Stream file, byte[] start)
    {
        // In UTF-16, every second byte of Latin text is zero.
        var pairs = start.Chunk(2).ToList();
        if (pairs.Count(pair => pair is [not 0, 0]) > pairs.Count / 2)
        {
            return Encoding.Unicode;
        }

        if (pairs.Count(pair => pair is [0, not 0]) > pairs.Count / 2)
        {
            return Encoding.BigEndianUnicode;
        }

        return IsUtf8(file) ? Encoding.UTF8 : Encoding.GetEncoding(1252);
    }

    // The first umlaut may be in the last line, so the whole file decides.
    private static bool IsUtf8(Stream file)
    {
        file.Position = 0;
        var strict = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
        using var text = Encoding.CreateTranscodingStream(file, strict, Encoding.Unicode, leaveOpen: true);
        try
        {
            text.CopyTo(Stream.Null);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
