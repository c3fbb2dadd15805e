using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>A backup whose checksums have all been found right.</summary>
internal sealed class BackupFile : IDisposable
{
    private readonly ZipArchive _zip;

    private BackupFile(ZipArchive zip)
    {
        _zip = zip;
        BackupLimits.Check(zip);
        using var checksum = new BinaryReader(Open(Manifest.ChecksumEntryName));
        Verify(Manifest.EntryName, Encoding.ASCII.GetString(checksum.ReadBytes(SHA256.HashSizeInBytes * 2)));
        using var manifest = new BinaryReader(Open(Manifest.EntryName));
        Manifest = ManifestReader.Read(manifest.ReadBytes(BackupLimits.ManifestBytes));
        Manifest.Tables.ForEach(table => Verify(SavedTable.EntryNameOf(table.Name), table.Sha256));
    }

    public Manifest Manifest { get; }

    /// <exception cref="RuleViolationException">The file is missing, damaged or no backup.</exception>
    public static BackupFile OpenVerified(string path, string? passphrase = null)
    {
        if (!File.Exists(path))
        {
            throw new RuleViolationException(Error.Invalid(null, "no_such_file", Phrase.Of("There is no backup at {0}.", path)));
        }

        ZipArchive? zip = null;
        try
        {
            var backup = new BackupFile(zip = OpenZip(path, passphrase));
            zip = null;
            return backup;
        }
        catch (Exception exception) when (exception is InvalidDataException or JsonException or KeyNotFoundException)
        {
            throw Damaged(exception.Message);
        }
        finally
        {
            zip?.Dispose();
        }
    }

    public static RuleViolationException Damaged(string cause) => new(Error.Invalid(
        null, "damaged_backup", Phrase.Of("This file is damaged or not a backup of Mila ({0}). Nothing was changed.", cause.TrimEnd('.'))));

    public static RuleViolationException FromNewerRelease(string? release) => new(Error.Invalid(
        null, "newer_backup", Phrase.Of("This backup is from a newer Mila ({0}). Restore it with that release or a later one.", release)));

    public Stream Open(SavedTable table) => Open(SavedTable.EntryNameOf(table.Name));

    public void Dispose() => _zip.Dispose();

    private static ZipArchive OpenZip(string path, string? passphrase)
    {
        if (!BackupCipher.IsEncrypted(path))
        {
            return ZipFile.OpenRead(path);
        }

        var decrypted = BackupCipher.Decrypt(path, passphrase ?? throw new RuleViolationException(Error.Invalid(
            null,
            "passphrase_needed",
            Phrase.Of(
                "This backup is encrypted. Give its passphrase with --passphrase-file or in {0}.", BackupSettings.PassphraseVariable))));
        try
        {
            return new(decrypted);
        }
        catch
        {
            decrypted.Dispose();
            throw;
        }
    }

    private Stream Open(string name) => _zip.GetEntry(name)?.Open() ?? throw new InvalidDataException($"{name} is missing");

    private void Verify(string name, string sha256)
    {
        using var content = Open(name);
        if (Convert.ToHexStringLower(SHA256.HashData(content)) != sha256)
        {
            throw new InvalidDataException($"the checksum of {name} is wrong");
        }
    }
}
