using Mila.SharedKernel.Operations.Storage;
using Org.BouncyCastle.Bcpg;
using Org.BouncyCastle.Bcpg.OpenPgp;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>A backup under a passphrase is an OpenPGP message (RFC 4880), so that GnuPG opens it where there is no Mila.</summary>
internal static class BackupCipher
{
    // The most that the format can express: 65 MB are hashed for each guess.
    private const int HashRounds = 0xff;
    private const int BufferBytes = 1 << 16;

    /// <summary>Whether the file begins with the packet that describes a passphrase, in the old or the new notation.</summary>
    public static bool IsEncrypted(string path)
    {
        using var file = File.OpenRead(path);
        return file.ReadByte() is 0x8c or 0xc3;
    }

    public static async Task<T> EncryptAsync<T>(Stream file, string passphrase, DateTime madeAt, Func<Stream, Task<T>> write)
    {
        var cipher = new PgpEncryptedDataGenerator(SymmetricKeyAlgorithmTag.Aes256, withIntegrityPacket: true);
        cipher.AddMethodUtf8(Characters(passphrase), HashAlgorithmTag.Sha256, HashRounds);
        await using var encrypted = cipher.Open(file, new byte[BufferBytes]);
        await using var content = new PgpLiteralDataGenerator().Open(encrypted, PgpLiteralData.Binary, "", madeAt, new byte[BufferBytes]);
        return await write(content);
    }

    /// <returns>The zip file, which only its owner can read and which is gone once it is closed.</returns>
    /// <exception cref="RuleViolationException">The passphrase is wrong, or the file is damaged.</exception>
    public static FileStream Decrypt(string path, string passphrase)
    {
        using var file = File.OpenRead(path);
        var zip = PrivateFiles.CreateTemporary();
        try
        {
            Decrypt(file, passphrase, zip);
            zip.Position = 0;
            return zip;
        }
        catch
        {
            zip.Dispose();
            throw;
        }
    }

    private static void Decrypt(Stream file, string passphrase, Stream zip)
    {
        try
        {
            if (new PgpObjectFactory(file).NextPgpObject() is not PgpEncryptedDataList { Count: 1 } list
                || list[0] is not PgpPbeEncryptedData message
                || !message.IsIntegrityProtected())
            {
                throw BackupFile.Damaged("it is not encrypted with one passphrase");
            }

            // A compressed message could unfold without bounds, and a zip file gains nothing from it.
            if (new PgpObjectFactory(message.GetDataStreamUtf8(Characters(passphrase))).NextPgpObject() is not PgpLiteralData content)
            {
                throw BackupFile.Damaged("another program has encrypted it, so decrypt it there first");
            }

            CopyToDisk(content.GetInputStream(), zip);
            if (!message.Verify())
            {
                throw BackupFile.Damaged("it was altered after it was encrypted");
            }
        }
        catch (PgpDataValidationException)
        {
            throw new RuleViolationException(Error.Invalid(
                null, "wrong_passphrase", Phrase.Of("This passphrase does not open the backup. Nothing was changed.")));
        }
        catch (Exception exception) when (exception is not (RuleViolationException or EnvironmentException))
        {
            // The library reports a broken packet with whichever exception its parser meets.
            throw BackupFile.Damaged(exception.Message);
        }
    }

    // A full disk must not be taken for a damaged backup.
    private static void CopyToDisk(Stream content, Stream zip)
    {
        var buffer = new byte[BufferBytes];
        while (content.Read(buffer) is > 0 and var length)
        {
            try
            {
                zip.Write(buffer, 0, length);
                zip.Flush();
            }
            catch (IOException exception)
            {
                throw new EnvironmentException($"Mila could not decrypt into {Path.GetTempPath()}: {exception.Message}", exception);
            }
        }
    }

    // Keyboards and files spell an umlaut as one character or as two.
    private static char[] Characters(string passphrase) => passphrase.Normalize().ToCharArray();
}
