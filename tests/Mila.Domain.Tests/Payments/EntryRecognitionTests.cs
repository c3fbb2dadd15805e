using Mila.Payments.Statements.Domain;

namespace Mila.Domain.Tests.Payments;

/// <summary>A camt.053 has told of 60.00 from Jan Meer, on 10 July and with the bank's reference R1.</summary>
public sealed class EntryRecognitionTests
{
    [Theory]
    [InlineData("camt.053", 10, "R1", "DE1", "Beitrag Nele", "known")]
    [InlineData("camt.053", 10, null, "DE1", "Beitrag Nele", "known")]
    [InlineData("camt.053", 10, "R2", "DE1", "Beitrag Nele", "new")]
    [InlineData("camt.053", 10, null, "DE1", "Beitrag Ilka", "new")]
    [InlineData("camt.053", 10, "R1", "DE1", "Beitrag Nele EREF: 7", "asked")]
    [InlineData("camt.053", 10, "R1", "DE2", "Beitrag Nele", "new")]
    [InlineData("camt.052", 10, "X9", "DE1", "Beitrag Nele", "known")]
    [InlineData("mt940", 10, null, null, "BEITRAG NE LE", "known")]
    [InlineData("mt940", 10, null, "DE1", "Beitrag Ilka", "asked")]
    [InlineData("mt940", 10, null, "DE2", "Beitrag Nele", "new")]
    [InlineData("mt940", 11, null, "DE1", "Beitrag Nele", "new")]
    [InlineData("value days", 10, null, "DE1", "Beitrag Nele", "known")]
    [InlineData("value days", 8, null, "DE1", "Beitrag Nele", "asked")]
    [InlineData("value days", 8, null, "DE1", "Beitrag Ilka", "new")]
    [InlineData("value days", 3, null, "DE1", "Beitrag Nele", "new")]
    public void It_is_known_new_or_asked_about(string format, int day, string? reference, string? iban, string purpose, string outcome)
    {
        var recognition = new EntryRecognition([], FirstReleaseEntries.None);
        recognition.Recognise(FileOf("camt.053", 10, "R1", "DE1", "Beitrag Nele"));

        var first = recognition.Recognise(FileOf(format, day, reference, iban, purpose)).Single();
        var again = recognition.Recognise(FileOf(format, day, reference, iban, purpose)).Single();

        Assert.Equal(outcome, first switch { { IsOpen: true } => "new", { Known: null } => "asked", _ => "known" });
        Assert.NotNull(again.Known);
    }

    private static Statement FileOf(string format, int day, string? reference, string? iban, string purpose) => new(format)
    {
        Entries =
        {
            new(new(2025, 7, day), 60, "EUR", reference, [new(60, "Jan Meer", iban, purpose)]) { HasOnlyValueDay = format == "value days" },
        },
    };
}
