using MediatR;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Regulation.Application;

/// <summary>Bills made-up members with the code that bills real ones, so that a quote cannot differ from the bill.</summary>
internal sealed class FeeCalculator(BillingTerms clubsTerms, Guid? defaultTypeId)
{
    public Result<FeeQuote> Quote(QuoteFees request)
    {
        var members = MembersOf(request);
        var birthDates = members.Zip(request.People).Where(each => each.Second.BirthDate is not null);
        var terms = clubsTerms with
        {
            Today = request.JoinDate,
            BillingStart = null,
            BirthDates = birthDates.ToDictionary(each => each.First.MemberId, each => each.Second.BirthDate!.Value),
        };
        var payer = new PayerBilling(
            new(members, [], [], terms.Today), members.Select(member => Fee.Main(member, null, null, terms)), terms);
        foreach (var (member, person) in payer.Members.Zip(request.People))
        {
            var joined = Join(member, person);
            if (joined.Failed)
            {
                return joined.Errors[0];
            }
        }

        foreach (var fee in payer.Fees)
        {
            fee.BillAhead(FirstYearOf(fee).End.AddYears(1), DateOnly.MaxValue);
        }

        payer.Settle();
        return new FeeQuote([.. LinesOf(payer, yearsAhead: 0)], [.. LinesOf(payer, yearsAhead: 1)]);
    }

    private static List<BilledMember> MembersOf(QuoteFees request)
    {
        var members = request.People
            .Select((person, index) => BilledMember.From(
                Ids.Next(), new() { MemberNumber = $"{index + 1}", FirstName = person.Name, JoinDate = request.JoinDate }))
            .ToList();
        var householdId = Ids.Next();
        foreach (var (member, person) in members.Zip(request.People).Where(_ => members.Count > 1))
        {
            member.EnterHousehold(householdId, person.Role, members[0].MemberId);
        }

        return members;
    }

    private static Period FirstYearOf(FeeBilling fee) => Period.Holding(fee.Terms.Today, Interval.Yearly, fee.Fee.YearStarts);

    private static IEnumerable<QuoteLine> LinesOf(PayerBilling payer, int yearsAhead)
    {
        foreach (var (index, member) in payer.Members.Index())
        {
            var name = member.Member.MemberName;
            foreach (var fee in member.Fees)
            {
                var year = Period.Holding(payer.Terms.Today.AddYears(yearsAhead), Interval.Yearly, fee.Fee.YearStarts);
                foreach (var ofType in fee.Cycles.Where(cycle => year.Holds(cycle.CycleStart)).GroupBy(cycle => cycle.FeeTypeId))
                {
                    var text = new Phrase("{0} {1}", [payer.Terms.Types[ofType.Key].Name, year.Name]);
                    yield return new(index, name, text, ofType.Sum(cycle => cycle.Amount), Explain([.. ofType]), ofType.First().DueOn);
                }
            }

            foreach (var charge in payer.Ledger.ItemsOf(member.Member.MemberId).OfType<Charge>().Where(_ => yearsAhead == 0))
            {
                yield return new(index, name, charge.Words, charge.Amount, null, charge.DueOn);
            }
        }
    }

    private static Phrase Explain(List<Cycle> cycles)
    {
        if (cycles is [var only])
        {
            return only.Explanation;
        }

        var last = cycles[^1];
        var basis = (last.Basis ?? PriceBasis.Of(last.Rate)) with { Instalment = null, Months = null };
        var payments = cycles.GroupBy(cycle => cycle.Amount, (amount, same) => new Phrase("{0} × {1:C}", [same.Count(), amount]));
        return new("{0}: {1}", [basis.Explain(last.Period), Phrase.Join(" + ", payments)]);
    }

    private Result<Unit> Join(MemberBilling member, QuotedPerson person)
    {
        var named =
            TypedText.Line(person.Extras.GetValueOrDefault(FeeExtras.FeeTypeId)) ?? defaultTypeId?.ToString() ?? FeeExtras.NoFeeType;
        var type = Guid.TryParse(named, out var id) ? member.Terms.Types.GetValueOrDefault(id) : null;
        if (type is null && named != FeeExtras.NoFeeType)
        {
            return FeeTypeErrors.Unknown(named);
        }

        var joined = member.TypeOf(member.Main).AtOnce(type).Then(_ => new FeeWishes(person.Extras).ApplyTo(member));
        foreach (var groupId in person.GroupIds.Distinct())
        {
            new FurtherFees(member).FollowPlace(new(null, new(Ids.Next(), member.Member.MemberId, groupId, null, null)));
        }

        return joined;
    }
}
