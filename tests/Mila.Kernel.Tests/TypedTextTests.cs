using Mila.SharedKernel;

namespace Mila.Kernel.Tests;

public sealed class TypedTextTests
{
    [Theory]
    [InlineData("  Müller ", "Müller")]
    [InlineData("Mu\u0308ller", "Müller")]
    [InlineData("\uFEFFMül\u00ADler\u200B", "Müller")]
    [InlineData("\u202EMül\0ler\u001B", "Müller")]
    [InlineData("Am\u00A0Markt\t1\r\nHinterhaus", "Am Markt 1 Hinterhaus")]
    [InlineData("علی\u200Cرضا", "علی\u200Cرضا")]
    [InlineData("", null)]
    [InlineData(" \u200B\n", null)]
    [InlineData(null, null)]
    public void A_line_is_stored_as_it_looks(string? typed, string? stored) => Assert.Equal(stored, TypedText.Line(typed));

    [Fact]
    public void Notes_keep_their_line_breaks_in_one_form() => Assert.Equal("a\nb\n\nc", TypedText.Lines("\r\na\r\nb\r\rc\n"));

    [Fact]
    public void Half_a_character_is_replaced_so_that_it_can_be_stored() => Assert.Equal("a\uFFFDb", TypedText.Line("a\uD83Db"));
}
