using Mila.Membership.Register.Domain;

namespace Mila.Domain.Tests.Membership;

public sealed class FieldValueRulesTests
{
    [Theory]
    [InlineData("Integer", "5", "1", null, "max_below_min")]
    [InlineData("Date", "soon", null, null, "invalid_date")]
    [InlineData("String", "1", null, null, "range_needs_type")]
    [InlineData("Integer", null, null, "[0-9]", "pattern_needs_type")]
    [InlineData("String", null, null, "a)(b", "invalid_pattern")]
    public void Limits_that_cannot_hold_are_refused(string type, string? min, string? max, string? pattern, string code) =>
        Assert.Equal(code, Assert.Single(new ValueLimits(min, max, pattern, "hint").Check(Enum.Parse<FieldType>(type)).Errors).Code);

    [Theory]
    [InlineData("a|b", "b", null)]
    [InlineData("a|b", "ab", "pattern_mismatch")]
    [InlineData("(a|aa)+\\1b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "pattern_too_slow")]
    public void A_pattern_must_match_the_whole_value_in_time(string pattern, string value, string? code) =>
        Assert.Equal(code, ObjectionTo(FieldType.String, new(Pattern: pattern, PatternHint: "hint"), value));

    [Theory]
    [InlineData("2024-02-29", "out_of_range")]
    [InlineData("2024-03-01", null)]
    [InlineData("2024-03-31", null)]
    [InlineData("2024-04-01", "out_of_range")]
    public void A_range_includes_its_ends(string value, string? code) =>
        Assert.Equal(code, ObjectionTo(FieldType.Date, new("1.3.2024", "2024-03-31"), value));

    [Fact]
    public void Spellings_take_the_commonest_one_but_signs_tell_values_apart()
    {
        var counts = new Dictionary<string, int> { ["gruen"] = 1, ["Grün"] = 5, ["A+"] = 4, ["A-"] = 3 };

        Assert.Equal(["Grün", "Grün", "A+", "A-"], Spellings.Propose(counts, null).Select(spelling => spelling.Choice));
    }

    [Fact]
    public void No_value_is_renamed_to_nothing() =>
        Assert.Equal("invalid_choice", Spellings.Rename(["a"], new Dictionary<string, string?> { ["a"] = " " }).Errors[0].Code);

    private static string? ObjectionTo(FieldType type, ValueLimits limits, string value)
    {
        var field = CustomField.Create(new("Field", type) { Limits = limits }, []).Value;
        return field.Limits.ObjectionTo(value, field)?.Code;
    }
}
