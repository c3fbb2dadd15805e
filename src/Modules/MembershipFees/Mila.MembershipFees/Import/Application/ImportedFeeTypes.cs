using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Import.Domain;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.MembershipFees.Import.Application;

/// <summary>The fee type that a name or an amount stands for.</summary>
/// <param name="Type">Null for no fee.</param>
/// <param name="Proposal">If this import has created the type.</param>
internal sealed record FoundType(FeeType? Type, Proposal? Proposal = null);

/// <summary>
/// The fee types of a list. One that Mila lacks is created with the amount that the list or a person gives it, and never with a guess.
/// </summary>
internal sealed class ImportedFeeTypes(
    ImportSession session, List<FeeType> existing, Guid? defaultId, ISender sender, Translator translator, Consequences consequences)
{
    // More is a column of something else, mapped by mistake.
    private const int MostProposals = 150;

    private static readonly Effect Created = new(
        "import.fee_types", (count, _) => Phrase.Count(count, "{0} new fee type.", "{0} new fee types."));

    private readonly List<FeeType> _all = [.. existing];
    private readonly Dictionary<string, Result<FoundType>> _byName =
        existing.ToDictionary(type => type.NameKey, type => Result.Of(new FoundType(type)));

    private readonly Dictionary<string, Result<FoundType>> _unnamed = [];

    public FeeSurvey Survey { get; } = new();

    public IReadOnlyList<FeeType> All => _all;

    public FeeType? Default { get; } = existing.Find(type => type.Id == defaultId);

    public bool HasName(string name) => existing.Exists(type => type.NameKey == FeeType.KeyOf(name));

    public FeeType? Find(string? id) => Guid.TryParse(id, out var wanted) ? _all.Find(type => type.Id == wanted) : null;

    public async Task<Result<FoundType>> OfNameAsync(string name, CancellationToken cancellation)
    {
        var key = FeeType.KeyOf(name);
        if (!_byName.TryGetValue(key, out var found))
        {
            var proposal = Survey.ProposalFor(name);
            _byName[key] = found = FeeWordsOfLists.MeansNoFee(name) ? new FoundType(null)
                : _byName.Count >= existing.Count + MostProposals ? TooMany(name)
                : await AskAsync(proposal, FeeQuestions.Create, cancellation);
        }

        return found;
    }

    /// <summary>A type of this very amount whose rules cannot change it, else the club's default, else a new one.</summary>
    public async Task<Result<FoundType>> OfAmountAsync(ListedPrice amount, CancellationToken cancellation)
    {
        var proposal = Survey.ProposalFor(amount, NameFor);
        if (!_unnamed.TryGetValue(proposal.Key, out var found))
        {
            var same = existing.Where(type => !type.Archived && type.Amount == proposal.Price!.Amount)
                .Where(type => type.Interval == proposal.Price!.Per)
                .Where(type => type == Default || (type.Options.AreDefaults && type.SuccessorId is null))
                .OrderBy(type => type != Default);
            var likely = same.FirstOrDefault() ?? Default ?? existing.Find(type => type.NameKey == FeeType.KeyOf(proposal.Name));
            _unnamed[proposal.Key] = found = await AskAsync(proposal, likely?.Id.ToString() ?? FeeQuestions.Create, cancellation);
        }

        return found;
    }

    /// <summary>A status such as passive is the type of that name. Without one, a person may make it one.</summary>
    public async Task<Result<FoundType>> OfStatusAsync(string status, CancellationToken cancellation)
    {
        var key = FeeType.KeyOf(status);
        if (!_byName.TryGetValue(key, out var found) && !_unnamed.TryGetValue(key, out found))
        {
            _unnamed[key] = found = await AskAsync(new(status, status, null, 0), Default?.Id.ToString() ?? FeeKeys.None, cancellation);
        }

        return found;
    }

    private static Error TooMany(string name) => Unknown(name, Phrase.Of(
        "The list names more than {0} new fee types. Check that this column holds fee types.", MostProposals));

    private static Error Unknown(string name, Phrase wayOut) =>
        FeeTypeErrors.Unknown(name) with { Message = Phrase.Join(" ", [FeeTypeErrors.Unknown(name).Message, wayOut]) };

    private string NameFor(ListedPrice price) => translator[(price.Amount, price.Per) switch
    {
        (0, _) => Phrase.Of("Free of charge"),
        (_, Interval.Monthly) => Phrase.Of("Monthly fee {0:C}", price.Amount),
        _ => Phrase.Of("Fee {0:C}", price.Amount),
    }];

    private async Task<Result<FoundType>> AskAsync(Proposal proposal, string likely, CancellationToken cancellation)
    {
        var chosen = session.Ask(FeeQuestions.TypeFor(proposal, likely, existing));
        if (chosen != FeeQuestions.Create)
        {
            return new FoundType(Find(chosen));
        }

        var typed = session.Ask(FeeQuestions.AmountFor(proposal));
        var interval = WireNames.Parse<Interval>(session.Ask(FeeQuestions.IntervalFor(proposal))).Value;
        if (typed.Length == 0)
        {
            return Unknown(proposal.Name, Phrase.Of("Create it with its amount, or name one that exists."));
        }

        // Tried first, since the failure of a nested command would end the whole import.
        var options = new FeeOptions { FurtherAmounts = FurtherAmountsOf(proposal), YearStarts = proposal.Price?.YearStarts ?? 1 };
        var tried = Money.Parse(typed).Then(amount => FeeType.Create(
            new(proposal.IsNamedByAmount ? NameFor(new(amount, interval)) : proposal.Name, amount, interval) { Options = options }, _all));
        return tried.Failed ? Unknown(proposal.Name, tried.Errors[0].Message) : await CreateAsync(tried.Value, proposal, cancellation);
    }

    private decimal[] FurtherAmountsOf(Proposal proposal)
    {
        var mayBeForAll = FeeWordsOfLists.IsForFamily(proposal.Name) && !proposal.SaysWhoPays && !session.HasColumn(FeeKeys.BalanceOn);
        if (mayBeForAll && !session.HasColumn("household") && !session.HasColumn("household_payer"))
        {
            session.Warnings.Add(Error.Invalid(null, "family_without_households", Phrase.Of(
                "“{0}” is billed to each of its members, since the list names no households. Add a column “Household” to bill it once.",
                proposal.Name)));
            return [];
        }

        return mayBeForAll && session.IsYes(FeeQuestions.OncePerHousehold(proposal.Name)) ? [0.00m] : proposal.Price?.FurtherAmounts ?? [];
    }

    private async Task<FoundType> CreateAsync(FeeType tried, Proposal proposal, CancellationToken cancellation)
    {
        var input = new FeeTypeInput(tried.Name, tried.Amount, tried.Interval)
        {
            FurtherAmounts = tried.Options.FurtherAmounts,
            YearStarts = tried.Options.YearStarts,
        };
        var type = (await sender.Send(new SaveFeeType(null, input), cancellation)).Value;
        _all.Add(type);
        session.Created.Add(type.Id);
        consequences.Add(Created, 1);
        if (!session.IsOnPage)
        {
            session.Warnings.Add(Error.Invalid(null, "new_fee_type", Phrase.Of("The fee type {0} is new.", type.Label())));
        }

        return new(type, proposal);
    }
}
