using Mila.SharedKernel.Files.Store;

namespace Mila.Modules.Tests.Documents;

public sealed class FileNameTests
{
    [Theory]
    [InlineData("Satzung 2024.pdf", "Satzung 2024.pdf")]
    [InlineData(@"C:\Users\x\Antrag.PDF", "Antrag.PDF")]
    [InlineData("../../notes", "notes")]
    [InlineData("a\r\nb\0.txt", "a b.txt")]
    [InlineData("was? \"so\" <b>.pdf", "was_ _so_ _b_.pdf")]
    [InlineData("Foto\u202Egpj.exe", "Fotogpj.exe")]
    [InlineData("Mu\u0308ller 📷.jpg", "Müller 📷.jpg")]
    [InlineData("Protokoll 1.3.2024", "Protokoll 1.3.2024")]
    [InlineData("scan.pdf. ", "scan.pdf")]
    [InlineData("nul.txt", "_nul.txt")]
    [InlineData(".pdf", "file.pdf")]
    [InlineData("..", "file")]
    [InlineData(null, "file")]
    public void A_name_is_made_safe_to_save(string? sent, string stored) => Assert.Equal(stored, FileNames.Clean(sent));

    [Fact]
    public void A_long_name_is_cut_before_its_ending_and_between_characters() =>
        Assert.Equal($"{new string('a', 119)}.pdf", FileNames.Clean($"{new string('a', 119)}📷📷.pdf"));

    [Theory]
    [InlineData("image.jpg", "Antrag", "Antrag.jpg")]
    [InlineData("image.jpg", "Antrag.JPG", "Antrag.jpg")]
    [InlineData("image.jpg", "Antrag.html", "Antrag.html.jpg")]
    [InlineData("image.jpg", "2024/25", "2024_25.jpg")]
    [InlineData("notes", "Notizen", "Notizen")]
    public void A_new_name_keeps_the_ending(string name, string typed, string renamed) =>
        Assert.Equal(renamed, FileNames.WithStem(name, typed));

    [Fact]
    public void A_taken_name_gets_the_first_free_number() => Assert.Equal("a (3).jpg", FileNames.Unused("a.jpg", ["A.JPG", "a (2).jpg"]));
}
