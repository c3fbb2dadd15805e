using Mila.SharedKernel.Privacy;

namespace Mila.Payments.Banking.Domain;

/// <summary>What a payer is asked for, person by person.</summary>
internal sealed class Itemisation(Guid payerId, IEnumerable<ItemLine> lines)
{
    /// <summary>The payer first, then the others by their oldest item.</summary>
    public IReadOnlyList<PersonLines> People { get; } =
    [
        .. lines.GroupBy(line => line.MemberId)
            .OrderByDescending(own => own.Key == payerId)
            .Select(own => new PersonLines(own.Key, [.. own])),
    ];

    /// <summary>If not, the payer's name says it all.</summary>
    public bool NamesOthers => People.Any(person => person.MemberId != payerId);

    public IReadOnlyList<Mention> Mentions =>
        NamesOthers ? [.. People.Select(person => new Mention(person.MemberId, person.Lines[0].MemberName ?? ""))] : [];

    /// <summary>One for each person.</summary>
    public IEnumerable<Phrase> Paragraphs => People.Select(person =>
    {
        var items = person.Lines.Select(line => line.LabelWithAmount);
        return Phrase.Join("\n", NamesOthers ? items.Prepend(person.Name) : items);
    });

    public static Itemisation Of(Guid payerId, IEnumerable<OpenItem> items) => new(payerId, items.Select(ItemLine.Of));
}

internal sealed record PersonLines(Guid MemberId, IReadOnlyList<ItemLine> Lines)
{
    public Phrase Name => Lines[0].MemberName is { } name ? Phrase.Verbatim(name) : Phrase.Of("A deleted member");

    public decimal Sum => Lines.Sum(line => line.Amount);
}
