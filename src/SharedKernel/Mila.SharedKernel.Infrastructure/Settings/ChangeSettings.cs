using MediatR;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Infrastructure.Settings;

/// <summary>Stores settings by key, all or none. An empty value returns to the default. An error's field is the key's last part.</summary>
public sealed record ChangeSettings(IReadOnlyDictionary<string, string?> Values) : ICommand
{
    public ChangeSettings(params (Setting Setting, string? Value)[] values)
        : this(values.ToDictionary(change => change.Setting.Key, change => change.Value))
    {
    }

    public Permission Permission => SettingsPermissions.ManageMoney;
}

internal sealed class ChangeSettingsHandler(
    SettingsStore store,
    IEnumerable<ISettingSource> sources,
    IEnumerable<ISettingLookup> lookups,
    UnitOfWork unitOfWork,
    ActorContext actors)
    : IHandler<ChangeSettings>
{
    public async Task<Result<Unit>> Handle(ChangeSettings request, CancellationToken cancellationToken)
    {
        var aboutMoney = sources.Where(source => source.AreAboutMoney).SelectMany(source => source.Settings).Select(setting => setting.Key);
        if (!actors.May(SettingsPermissions.Manage) && request.Values.Keys.Except(aboutMoney).Any())
        {
            return Error.Forbidden;
        }

        var settings = sources.SelectMany(source => source.Settings).ToDictionary(setting => setting.Key);
        List<Error> errors = [];
        foreach (var (key, typed) in request.Values)
        {
            var stored = settings.TryGetValue(key, out var setting)
                ? await StoreAsync(setting, typed, cancellationToken)
                : Error.Invalid(
                    null,
                    "unknown_setting",
                    Phrase.Of("There is no setting “{0}”. These exist: {1}.", key, string.Join(", ", settings.Keys.Order())));
            errors.AddRange(stored.Errors.Select(error => error with { Field = setting?.Key.Split('.')[^1] }));
        }

        return errors.Count > 0 ? errors : Result.Done;
    }

    private async Task<Result<Unit>> StoreAsync(Setting setting, string? typed, CancellationToken cancellation)
    {
        if (store.IsSetByEnvironment(setting))
        {
            return Error.Invalid(null, "set_by_environment", Phrase.Of(
                "{0} is set by the environment variable {1}. Change it there and restart Mila.", setting.Key, setting.Variable));
        }

        var lookup = lookups.SingleOrDefault(lookup => lookup.Setting == setting);
        var value = lookup is not null && TypedText.Line(typed) is { } name
            ? (await lookup.FindIdAsync(name, cancellation)).Then(setting.Normalize)
            : setting.Normalize(typed);
        if (value.Failed)
        {
            return value.Errors.ToList();
        }

        if (setting == ClubSettings.Name && value.Value is null && store.Show(setting).Length > 0)
        {
            return Error.Invalid(null, "required", Phrase.Of(
                "The club’s name cannot be empty: it stands on letters, mails and bank files. Enter another name, or keep this one."));
        }

        var (before, secretBefore) = (store.Show(setting), setting.IsSecret ? store.InForce(setting) : null);
        await store.StoreAsync(setting, value.Value, cancellation);
        if (store.Show(setting) != before || (setting.IsSecret && value.Value != secretBefore))
        {
            unitOfWork.Raise(new SettingChanged(setting, await NameAsync(before), await NameAsync(store.Show(setting))));
        }

        return Result.Done;

        async Task<string> NameAsync(string shown) =>
            lookup is null || shown.Length == 0 ? shown : await lookup.FindNameAsync(shown, cancellation);
    }
}
