using Mila.SharedKernel.Settings;

namespace Mila.Mail.Application.Delivery;

/// <summary>The settings as they would be if a form were saved.</summary>
internal sealed class TypedSettings(ISettings saved, Dictionary<string, string?> typed) : ISettings
{
    /// <param name="values">By the settings' keys.</param>
    public static Result<TypedSettings> Of(ISettings saved, IEnumerable<Setting> known, IReadOnlyDictionary<string, string?> values)
    {
        var read = known.Where(setting => values.ContainsKey(setting.Key))
            .ToDictionary(setting => setting.Key, setting => setting.Normalize(values[setting.Key]));
        List<Error> errors = [.. read.SelectMany(each => each.Value.Errors.Select(error => error with { Field = each.Key }))];
        return errors.Count > 0 ? errors : new TypedSettings(saved, read.ToDictionary(each => each.Key, each => each.Value.Value));
    }

    public T Get<T>(Setting<T> setting) => typed.TryGetValue(setting.Key, out var text) ? setting.Read(text) : saved.Get(setting);

    public string Show(Setting setting) => typed.TryGetValue(setting.Key, out var text) ? setting.Show(text) : saved.Show(setting);

    public bool IsSetByEnvironment(Setting setting) => saved.IsSetByEnvironment(setting);
}
