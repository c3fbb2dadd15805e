using QRCoder;

namespace Mila.Payments.Banking.Domain;

/// <summary>The QR code (EPC069-12) that fills in a transfer in a banking app.</summary>
internal sealed record GiroCode(ClubAccount To, decimal Amount, string Purpose)
{
    // The basic character set keeps it within the standard's 331 bytes.
    public string Payload => string.Join(
        '\n', "BCD", "002", "1", "SCT",
        To.Bic, SepaText.Of(To.Name, 70), To.Iban, $"EUR{Money.ToWire(Amount)}", "", "", SepaText.Of(Purpose, 140));

    /// <summary>The transfer in words, for those who type it.</summary>
    public static Phrase Describe(ClubAccount club, Guid payerId) => Phrase.Join(
        "\n",
        [
            Phrase.Of("Recipient: {0}", club.Name),
            new("IBAN: {0}", [BankNumbers.InGroups(club.Iban)]),
            Phrase.Of("Purpose: {0}", PaymentReference.Of(payerId)),
        ]);

    public static GiroCode For(Addressee payer, decimal amount, ClubAccount club) =>
        new(club, amount, $"{PaymentReference.Of(payer.Id)} {payer.Name}");

    /// <summary>Row by row, true for dark, without the quiet zone.</summary>
    public bool[][] Modules()
    {
        using var code = QRCodeGenerator.GenerateQrCode(Payload, QRCodeGenerator.ECCLevel.M);
        return [.. code.ModuleMatrix[4..^4].Select(row => row.Cast<bool>().ToArray()[4..^4])];
    }

    public byte[] Png() => PngByteQRCodeHelper.GetQRCode(Payload, QRCodeGenerator.ECCLevel.M, size: 6);
}
