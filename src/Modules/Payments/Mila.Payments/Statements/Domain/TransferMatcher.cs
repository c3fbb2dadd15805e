using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>A transfer that a person has assigned.</summary>
internal sealed record Assignment(string Iban, string? Purpose, Guid[] MemberIds);

/// <summary>Says whom a transfer is from, and whether that is proven. It changes nothing.</summary>
/// <param name="assignedByIban">The latest first.</param>
internal sealed class TransferMatcher(People people, MandateIndex mandates, ILookup<string, Assignment> assignedByIban)
{
    public LineMatch Match(BankPayment payment, DateOnly bookedOn, OpenAmounts open)
    {
        if (people.WithReferenceIn(payment.AllText) is [_, ..] referred)
        {
            var match = Suggest(MatchReason.PaymentReference, referred);
            return payment.Amount > Money.Max ? match.InDoubt(MatchReason.MoreThanOpen) : match with { IsProof = true };
        }

        var words = People.WordsIn(payment);
        var purpose = SepaText.WordsOf(payment.Purpose);
        var named = people.NamedBy(words);
        var number = NumberClue.In(payment, bookedOn, people);
        var holders = people.WithIds(mandates.ByIban(payment));
        var (reason, meant) = (people.WithIds(mandates.ByReference(payment)), number) switch
        {
            (_, { IsClear: true, Members.Count: > 0 }) => (MatchReason.MemberNumber, number.Members),
            ([_, ..] underMandate, _) => (MatchReason.Mandate, ThoseNamed(underMandate, payment)),
            _ => (MatchReason.Iban, ThoseNamed(holders, payment)),
        };
        if (meant.Count == 0)
        {
            return LikeBefore(payment, number, open) ?? ByHints(payment, named, number, open);
        }

        var clue = Suggest(reason, meant);
        bool IsAnother(PersonWithPayer other) => !clue.PayerIds.Contains(other.PayerId) && !meant.Exists(own => own.Name == other.Name);

        // Another member may send the money if they name whom it is for. Otherwise they may have the number wrong.
        List<PersonWithPayer> against = meant.Exists(person => People.IsNamedBy(words, person))
            ? [.. people.NamedBy(purpose), .. named.Where(other => IsSingledOut(other, meant, purpose))]
            : [.. named, .. holders.TrueForAll(IsAnother) ? holders : []];
        if (against.Find(IsAnother) is { } another)
        {
            return Suggest(MatchReason.CluesDisagree, [.. meant.Where(own => IsSingledOut(own, [another], purpose)), another]);
        }

        // An account may also pay for a child of another surname.
        var namesakes = purpose.Except(SepaText.WordsOf(payment.Name)).Select(people.MembersCalled);
        if (number.Members.Exists(IsAnother)
            || (reason == MatchReason.Iban && namesakes.Any(called => called.Count > 0 && called.TrueForAll(IsAnother))))
        {
            return clue.InDoubt(MatchReason.CluesDisagree);
        }

        return DoubtAbout(clue, payment, open) is { } doubt ? clue.InDoubt(doubt) : clue with { IsProof = true };
    }

    private static LineMatch Suggest(MatchReason reason, IEnumerable<PersonWithPayer> meant) =>
        new(reason) { PayerIds = [.. meant.Select(person => person.PayerId).Distinct()] };

    // In "Beitrag Ben" from Ilka Roth, the sender gives the surname and the purpose says which of the family it is for.
    private static bool IsSingledOut(PersonWithPayer person, List<PersonWithPayer> from, HashSet<string> purpose) =>
        SepaText.WordsOf(person.Name).Except(from.SelectMany(other => SepaText.WordsOf(other.Name))).Any(purpose.Contains);

    // Siblings share an account, so the purpose's first names choose among them.
    private static List<PersonWithPayer> ThoseNamed(List<PersonWithPayer> sharing, BankPayment payment)
    {
        var words = SepaText.WordsOf(payment.Purpose);
        var names = sharing.ConvertAll(person => SepaText.WordsOf(person.Name));
        var named = sharing
            .Where((_, index) => names[index].Any(word => words.Contains(word) && names.Count(name => name.Contains(word)) == 1))
            .ToList();
        return named.Count > 0 ? named : sharing;
    }

    private static MatchReason? DoubtAbout(LineMatch clue, BankPayment payment, OpenAmounts open)
    {
        var owed = open.Of(clue.PayerIds);
        if (PurposeWords.NameOtherBusiness(payment.Purpose))
        {
            return MatchReason.OtherBusiness;
        }

        if (payment.Amount > owed || payment.Amount > Money.Max)
        {
            return owed == 0 ? MatchReason.NothingOpen : MatchReason.MoreThanOpen;
        }

        // A number after the first may be anything, so it does not draw the whole payment.
        if (clue.Reason == MatchReason.MemberNumber && open.Of([clue.PayerIds[0]]) == 0)
        {
            return MatchReason.NumberUnclear;
        }

        if (payment.Amount == owed)
        {
            return null;
        }

        if (clue.PayerIds.Count(payerId => open.Of([payerId]) > 0) > 1)
        {
            return MatchReason.SeveralMembers;
        }

        return clue.Reason == MatchReason.Iban && !PurposeWords.NameFee(payment.Purpose) ? MatchReason.IbanOnly : null;
    }

    // A standing order: a person has always given this account's money to one payer, and only the purpose's period has changed.
    private LineMatch? LikeBefore(BankPayment payment, NumberClue number, OpenAmounts open)
    {
        var earlier = assignedByIban[payment.Iban ?? ""].ToList();
        var match = Suggest(MatchReason.StandingOrder, people.WithIds(earlier.SelectMany(each => each.MemberIds)));
        var isProof = match.PayerIds is [var payerId]
            && earlier.Exists(each => PurposeWords.WithoutPeriod(each.Purpose) == PurposeWords.WithoutPeriod(payment.Purpose))
            && number.Members.TrueForAll(member => member.PayerId == payerId)
            && open.Of(match.PayerIds) == payment.Amount
            && !PurposeWords.NameOtherBusiness(payment.Purpose);
        return isProof ? match with { IsProof = true } : null;
    }

    private LineMatch ByHints(BankPayment payment, List<PersonWithPayer> named, NumberClue number, OpenAmounts open)
    {
        // The name beside a doubtful number says more than the number, unless the two agree.
        var numbered = number.Members.FindAll(member => named.Count == 0 || named.Contains(member));
        if (numbered.Count > 0)
        {
            return Suggest(MatchReason.NumberUnclear, numbered);
        }

        var owing = Suggest(MatchReason.NameAndAmount, named.Where(person => open.Of([person.PayerId]) > 0));
        if (open.Of(owing.PayerIds) == payment.Amount)
        {
            return owing;
        }

        if (owing.PayerIds.Where(payerId => open.Fits(payerId, payment.Amount)).ToList() is [var fitting, ..])
        {
            return owing with { PayerIds = [fitting] };
        }

        if (people.WithIds(assignedByIban[payment.Iban ?? ""].FirstOrDefault()?.MemberIds ?? []) is [_, ..] assigned)
        {
            return Suggest(MatchReason.AsBefore, assigned);
        }

        return owing.PayerIds.Count == 1 ? owing.InDoubt(MatchReason.NameOnly) : new(MatchReason.None);
    }
}
