using Xunit.Sdk;

namespace Mila.Modules.Tests.Releases.Facts;

public sealed class FactComparisonTests
{
    private const string Payment = """member 1 | payment | {"amount":"50.00","note":null}""";
    private const string OtherPayment = """member 1 | payment | {"amount":"20.00","note":null}""";
    private const string Entry = """member 1 | history | {"what":"Member added"}""";
    private const string OtherEntry = """member 1 | history | {"what":"Credit applied"}""";

    [Fact]
    public void A_new_field_is_no_difference() =>
        Assert.Empty(Differences([Payment], ["""member 1 | payment | {"amount":"50.00","note":null,"later":1}"""]));

    [Fact]
    public void A_new_history_entry_is_no_difference() => Assert.Empty(Differences([Entry], [OtherEntry, Entry]));

    [Fact]
    public void A_new_kind_of_fact_is_no_difference() => Assert.Empty(Differences([Payment], [Payment, "member 1 | exported later | {}"]));

    [Fact]
    public void A_lost_field_is_a_difference_even_if_it_was_null() =>
        Assert.Contains($"- {Payment}", Differences([Payment], ["""member 1 | payment | {"amount":"50.00"}"""]));

    [Fact]
    public void A_changed_value_shows_as_lost_and_new() =>
        Assert.Equal([$"- {Payment}", $"+ {OtherPayment}"], Differences([Payment], [OtherPayment]));

    [Fact]
    public void A_payment_that_doubles_is_a_difference() => Assert.Equal([$"+ {Payment}"], Differences([Payment], [Payment, Payment]));

    [Fact]
    public void One_of_two_equal_entries_is_missed() => Assert.Equal([$"- {Entry}"], Differences([Entry, Entry], [Entry]));

    [Fact]
    public void A_fact_that_moves_to_another_member_is_a_difference() =>
        Assert.Equal([$"- {Entry}"], Differences([Entry], [Entry.Replace("member 1", "member 2")]));

    [Fact]
    public void A_correction_replaces_the_fact_that_it_names()
    {
        var correction = new Correction("0.1.0", "club")
        {
            Removed = ["""member 1 | payment | {"amount":"50.00"}"""],
            Added = [OtherPayment],
        };

        Assert.Equal([Entry, OtherPayment], correction.ApplyTo(Parse([Payment, Entry])).Select(fact => fact.ToString()));
    }

    [Theory]
    [InlineData("""member 1 | payment | {"amount":"1.00"}""")]
    [InlineData("""member 1 | payment | {"note":null}""")]
    public void A_correction_that_fits_no_fact_or_several_is_refused(string removed)
    {
        var correction = new Correction("0.1.0", "club") { Removed = [removed] };

        Assert.Throws<TrueException>(() => correction.ApplyTo(Parse([Payment, OtherPayment])));
    }

    private static List<ClubFact> Parse(string[] lines) => [.. lines.Select(ClubFact.Parse)];

    private static List<string> Differences(string[] expected, string[] found) => FactComparison.Differences(Parse(expected), Parse(found));
}
