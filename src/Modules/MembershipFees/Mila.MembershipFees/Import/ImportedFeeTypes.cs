using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Import;

/// <summary>The fee types that a list names. The amount of an unknown one would be a guess, so a person has to map or define it.</summary>
internal sealed class ImportedFeeTypes(ISender sender)
{
    public const string Topic = "unknown_fee_type";

    // More is a column of something else, mapped by mistake.
    private const int MaxQuestions = 30;

    private readonly Dictionary<string, Result<string>> _idsByName = [];
    private List<FeeType> _types = [];
    private Dictionary<string, string> _answers = [];


    /// <summary>The keys of the answers about one name: an existing type or none, else the amount and interval of a new one.</summary>
    public static (string Type, string Amount, string Interval) AnswersAbout(string name) =>
        ($"fee_type.{name}", $"fee_amount.{name}", $"fee_interval.{name}");

    public async Task LoadAsync(IReadOnlyDictionary<string, string> answers, CancellationToken cancellation)
    {
        (_answers, _types) = (answers.ToDictionary(), [.. (await sender.Send(new ListFeeTypes(), cancellation)).Value]);
        _types.ForEach(type => _idsByName[type.NameKey] = $"{type.Id}");
    }

    public object NameOf(string id) => (object?)_types.Find(type => $"{type.Id}" == id)?.Name ?? Phrase.Of("No fee type");

    /// <summary>Puts the type's id in place of its name.</summary>
    /// <returns>Whether the row names a type.</returns>
    public async Task<bool> ResolveAsync(ImportRow row, CancellationToken cancellation)
    {
        if (!row.Values.Remove(FeeExtras.FeeTypeId, out var name))
        {
            return false;
        }

        if (!_idsByName.TryGetValue(FeeType.KeyOf(name), out var id))
        {
            _idsByName[FeeType.KeyOf(name)] = id = await FollowAnswersAsync(name, cancellation);
        }

        if (id.Failed)
        {
            row.Errors.Add(id.Errors[0]);
        }
        else
        {
            row.Values[FeeExtras.FeeTypeId] = id.Value;
        }

        return true;
    }

    private async Task<Result<string>> FollowAnswersAsync(string name, CancellationToken cancellation)
    {
        var keys = AnswersAbout(name);
        if (_answers.TryGetValue(keys.Type, out var chosen)
            && (chosen == FeeExtras.NoFeeType || _types.Exists(type => $"{type.Id}" == chosen)))
        {
            return chosen;
        }

        var unknown = FeeTypeErrors.Unknown(name);
        if (!_answers.TryGetValue(keys.Amount, out var typed))
        {
            return unknown with
            {
                Message = Phrase.Join(" ", [unknown.Message, Phrase.Of("Create it with its amount, or name one that exists.")]),
            };
        }

        // Tried first, since the failure of a nested command would end the whole import.
        var tried = Money.Parse(typed)
            .Then(amount => WireNames.Parse<Interval>(_answers.GetValueOrDefault(keys.Interval, Interval.Yearly.WireName()))
            .Then(interval => FeeType.Create(new(name, amount, interval), _types)));
        if (tried.Failed)
        {
            return unknown with { Message = Phrase.Join(" ", [unknown.Message, tried.Errors[0].Message]) };
        }

        _types.Add((await sender.Send(new SaveFeeType(null, new(name, tried.Value.Amount, tried.Value.Interval)), cancellation)).Value);
        return $"{_types[^1].Id}";
    }
}
