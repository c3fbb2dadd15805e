using Mila.Payments.Banking.Domain;

namespace Mila.Payments.DebitRuns.Domain;

/// <summary>What the payer reads on their statement: as much as fits, and never half a name or half an amount.</summary>
/// <param name="translate">Into the club's language, whoever makes the run.</param>
internal sealed class DebitPurpose(Func<Phrase, string> translate)
{
    public const int MaxLength = 140;

    public string Of(Itemisation debit)
    {
        var wordings = debit.NamesOthers ? ForHousehold(debit.People) : ForOne(debit.People[0]);
        var hasFee = debit.People.Any(person => person.Lines.Any(line => !line.IsCharge));
        return wordings
            .Select(words => hasFee ? Phrase.Of("Membership fee {0}", words) : words)
            .Select(words => SepaText.Of(translate(words), int.MaxValue))
            .First(text => text.Length <= MaxLength);
    }

    /// <summary>The fullest first. The last one always fits.</summary>
    private static IEnumerable<Phrase> ForOne(PersonLines person)
    {
        var texts = person.Lines.Select(line => line.Text).ToList();
        foreach (var shown in CountDown(texts.Count))
        {
            Phrase[] more = shown < texts.Count ? [Phrase.Of("{0} more", texts.Count - shown)] : [];
            yield return Phrase.Join(", ", [person.Name, .. texts.Take(shown), .. more]);
        }

        yield return person.Name;
        yield return Amount(person.Sum);
    }

    /// <summary>The fullest first. The last one always fits.</summary>
    private static IEnumerable<Phrase> ForHousehold(IReadOnlyList<PersonLines> people)
    {
        yield return Phrase.Join(" / ", people.Select(WithTexts));
        foreach (var shown in CountDown(people.Count))
        {
            var rest = people.Skip(shown).ToList();
            Phrase[] more = rest.Count > 0 ? [Priced(Phrase.Of("{0} more", rest.Count), rest.Sum(person => person.Sum))] : [];
            yield return Phrase.Join(" / ", [.. people.Take(shown).Select(person => Priced(person.Name, person.Sum)), .. more]);
        }

        yield return Amount(people.Sum(person => person.Sum));
    }

    // No more pieces than characters can fit, so a firm that pays for thousands need not try each count.
    private static IEnumerable<int> CountDown(int count) => Enumerable.Range(1, Math.Min(count, MaxLength)).Reverse();

    private static Phrase WithTexts(PersonLines person) =>
        Priced(new("{0} ({1})", [person.Name, Phrase.Join(", ", person.Lines.Select(line => line.Text))]), person.Sum);

    private static Phrase Priced(Phrase what, decimal sum) => Phrase.Join(" ", [what, Amount(sum)]);

    private static Phrase Amount(decimal sum) => new("{0:0.00}", [sum]);
}
