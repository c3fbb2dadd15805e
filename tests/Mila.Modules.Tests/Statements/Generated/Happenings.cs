using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;

namespace Mila.Modules.Tests.Statements.Generated;

/// <summary>How members word their transfers.</summary>
internal enum Wording
{
    Reference,
    MangledReference,
    Number,
    Name,
    Nothing,
    WrappedNumber,

    /// <summary>"Mitglied 2. Halbjahr".</summary>
    BareNumber,

    /// <summary>Another member's number, beside their own name.</summary>
    WrongNumber,
}

/// <summary>The entries that a club's year brings.</summary>
internal static class Happenings
{
    public static TrueEntry Transfer(ClubMember member, DateOnly day, decimal amount, Wording wording)
    {
        var (reference, number) = (PaymentReference.Of(member.Id), $"{member.Number}");
        var purpose = wording switch
        {
            Wording.Reference => $"{reference} {member.Name}",
            Wording.MangledReference => $"Jahresbeitrag Turnverein {reference.ToLowerInvariant().Replace("-", " ")}",
            Wording.Number => $"Jahresbeitrag {day.Year} Mitgliedsnummer {number}",
            Wording.Name => $"Beitrag {member.Name}",
            Wording.WrappedNumber => $"Beitrag Mitgliedsnummer {number[..1]} {number[1..]}".Trim(),
            Wording.BareNumber => $"Beitrag passives Mitglied {(day.Month + 5) / 6}. Halbjahr",
            Wording.WrongNumber => $"{member.Name} Mitgl.-Nr. {member.Number - 1}",
            _ => "Verein",
        };
        return From(member, day, amount, purpose) with { MemberId = member.Id, Wording = wording };
    }

    public static TrueEntry Gift(ClubMember member, DateOnly day, decimal amount) =>
        From(member, day, amount, member.Number % 2 == 0 ? "Spende Jugendarbeit" : $"Spende Mitgliedsnummer {member.Number}");

    public static TrueEntry Grant(DateOnly day, decimal amount) =>
        new(day, amount, 166, "GUTSCHR. UEBERWEISUNG") { Name = "Stadtkasse", Iban = GeneratedClub.IbanOf(9001), Purpose = "Zuschuss 12" };

    public static TrueEntry Rent(DateOnly day) =>
        new(day, -450, 116, "DAUERAUFTRAG") { Name = "Hallen GmbH", Iban = GeneratedClub.IbanOf(9002), Purpose = "Miete Halle" };

    public static TrueEntry BankFee(DateOnly day) => new(day, -9.9m, 805, "ABSCHLUSS") { Purpose = "Kontofuehrung" };

    public static TrueEntry Refund(ClubMember member, DateOnly day, decimal amount) =>
        From(member, day, -amount, $"Erstattung Mitgliedsnummer {member.Number}") with { Code = 116, Kind = "ONLINE-UEBERWEISUNG" };

    public static TrueEntry ComesBack(TrueEntry refund) =>
        refund with { Day = refund.Day.AddDays(2), Amount = -refund.Amount, Code = 159, Kind = "RETOURE" };

    public static TrueEntry[] Reversed(TrueEntry entry) =>
        [entry with { IsReversed = true }, entry with { Day = entry.Day.AddDays(1), Amount = -entry.Amount, IsReversal = true }];

    public static TrueEntry Collection(Guid run, IReadOnlyList<Debit> debits, DateOnly day) =>
        new(day, debits.Sum(debit => debit.Amount), 192, "SAMMEL-LS-EINZUG") { BatchId = DebitRun.MessageIdOf(run) };

    public static TrueEntry Return(ClubMember member, Debit debit, DateOnly day, string code, bool withId) =>
        From(member, day, -debit.Amount - 3, "Mitgliedsbeitrag") with
        {
            Code = 109,
            Kind = "LS RUECKBELASTUNG",
            EndToEndId = withId ? debit.EndToEndId : null,
            Mandate = member.Mandate,
            ReturnCode = code,
            Original = debit.Amount,
            MemberId = member.Id,
        };

    public static TrueEntry Batch(IReadOnlyList<TrueEntry> returns) =>
        new(returns[0].Day, returns.Sum(each => each.Amount), 109, "SAMMEL-RUECKLASTSCHRIFT")
        {
            Items = [.. returns.Select(each => each with { Day = returns[0].Day })],
        };

    /// <summary>By day, each with the bank's reference.</summary>
    public static List<TrueEntry> AsBooked(this IEnumerable<TrueEntry> entries, int firstReference = 1) =>
        [.. entries.OrderBy(entry => entry.Day).Select((entry, index) => entry with { Reference = firstReference + index })];

    /// <summary>A batch's payments in its place.</summary>
    public static List<TrueEntry> Itemised(this IEnumerable<TrueEntry> entries) =>
        [.. entries.SelectMany(entry => entry.Items.Count > 0 ? entry.Items : [entry])];

    private static TrueEntry From(ClubMember member, DateOnly day, decimal amount, string purpose) =>
        new(day, amount, 166, "GUTSCHR. UEBERWEISUNG") { Name = member.Holder, Iban = member.Iban, Purpose = purpose };
}
