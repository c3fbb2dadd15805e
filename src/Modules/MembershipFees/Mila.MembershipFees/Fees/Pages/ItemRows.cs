using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Pages;

/// <summary>Items as a table shows them, newest first.</summary>
/// <param name="NamesPeople">They are of several members.</param>
internal sealed record ItemRows(
    string Id, IEnumerable<Item> Items, PayerLedger Ledger, IReadOnlyList<FeeType> Types, DateOnly Today, bool NamesPeople)
{
    // With one fee and nothing else, the period says it all.
    private readonly bool _namesTypes = NamesPeople || Items.OfType<Cycle>().DistinctBy(cycle => cycle.FeeId).Count() > 1;

    public bool ArePeriodsOnly => !_namesTypes && Items.All(item => item is Cycle);

    public IEnumerable<IGrouping<BilledMember, Item>> ByPerson => Items
        .OrderByDescending(item => (item as Cycle)?.CycleStart ?? item.DueOn)
        .ThenBy(item => item.Id)
        .GroupBy(item => Ledger.Person(item.MemberId))
        .OrderBy(ofPerson => ofPerson.Key.IsChild)
        .ThenBy(ofPerson => ofPerson.Key.MemberId);

    public static string UrlOf(Item item) => item is Charge ? $"/charges/{item.Id}" : $"/cycles/{item.Id}";

    /// <summary>A plain amount needs no words.</summary>
    public static Phrase? ExplanationOf(Item item) => item is Cycle { Basis: null } ? null : item.Explanation;

    public Phrase NameOf(Item item) => item switch
    {
        Cycle cycle when _namesTypes => new("{0} {1}", [Types.Single(type => type.Id == cycle.FeeTypeId).Name, cycle.Period.Name]),
        Cycle cycle => cycle.Period.Name,
        _ => ((Charge)item).Words,
    };

    /// <summary>For a list that is not grouped by person.</summary>
    public Phrase FullNameOf(Item item) =>
        NamesPeople ? new("{0}: {1}", [Ledger.Person(item.MemberId).MemberName, NameOf(item)]) : NameOf(item);

    /// <summary>What stands beside its status.</summary>
    public Phrase? DetailOf(Item item) => item switch
    {
        { IsReserved: true } => Phrase.Of("being collected"),
        { IsPaidBeforeMove: true } => Phrase.Of("before the move"),
        { Outstanding: > 0, PaidAmount: > 0 } => Phrase.Of("{0:C} open", item.Outstanding),
        { IsOpen: true } when item.DueOn > Today => Phrase.Of("due on {0:d}", item.DueOn),
        { PaidOn: { } paid } => new("{0:d}", [paid]),
        _ => null,
    };
}
