using Org.BouncyCastle.Bcpg;
using Org.BouncyCastle.Bcpg.OpenPgp;
using Org.BouncyCastle.Security;

namespace Mila.Domain.Tests.Files;

/// <summary>OpenPGP messages as in an encrypted backup, but with the cheapest key derivation and the same bytes each time.</summary>
internal static class MadeMessages
{
    public const string Passphrase = "fünf grüne Äpfel im Chor";

    // Small, so that a small file has several pieces.
    private const int PieceBytes = 512;

    public static byte[] Packet(byte[] content)
    {
        using var packet = new MemoryStream();
        using (var body = new PgpLiteralDataGenerator().Open(packet, PgpLiteralData.Binary, "", DateTime.UnixEpoch, new byte[PieceBytes]))
        {
            body.Write(content);
        }

        return packet.ToArray();
    }

    public static byte[] Encrypted(byte[] packet)
    {
        var random = SecureRandom.GetInstance("SHA256PRNG", autoSeed: false);
        random.SetSeed(1);
        var cipher = new PgpEncryptedDataGenerator(SymmetricKeyAlgorithmTag.Aes256, withIntegrityPacket: true, random);
        cipher.AddMethodUtf8(Passphrase.ToCharArray(), HashAlgorithmTag.Sha256, 0);
        using var message = new MemoryStream();
        using (var body = cipher.Open(message, new byte[PieceBytes]))
        {
            body.Write(packet);
        }

        return message.ToArray();
    }
}
