using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.CustomFields;

/// <summary>A choice field's choices, or a text field's spellings, each with the choice that is proposed for it.</summary>
internal sealed record ListSpellings(Guid FieldId) : IQuery<List<Spelling>>
{
    public Permission Permission => MemberPermissions.ManageFields;
}

/// <summary>Renames a field's choices, or makes a choice of a text field. Those that get the same name become one.</summary>
/// <param name="Names">The new name by the old one. A choice that is left out stays; of a text field every spelling is needed.</param>
internal sealed record RenameChoices(Guid FieldId, IReadOnlyDictionary<string, string?> Names) : ICommand<CustomField>
{
    public Permission Permission => MemberPermissions.ManageFields;
}

internal sealed class RenameChoicesHandler(
    MembershipDbContext database,
    MemberAccess access,
    MemberRegister register,
    Definitions definitions,
    UnitOfWork unitOfWork,
    Consequences consequences,
    Translator translator) : IHandler<ListSpellings, List<Spelling>>, IHandler<RenameChoices, CustomField>
{
    private static readonly Effect Rewritten = new("values_rewritten", (count, _) => Phrase.Count(
        count, "{0} member with a new value in this field.", "{0} members with a new value in this field."));

    private static readonly Effect Merged = new("choices_merged", (count, _) => Phrase.Count(
        count, "{0} value is merged with another, and cannot be told from it afterwards.",
        "{0} values are merged with others, and cannot be told from them afterwards."));

    public async Task<Result<List<Spelling>>> Handle(ListSpellings request, CancellationToken cancellationToken) =>
        (await definitions.FieldsAsync(cancellationToken)).FirstOrDefault(field => field.Id == request.FieldId) is { } found
            ? await ListAsync(found, cancellationToken)
            : CustomFieldErrors.NotFound;

    public async Task<Result<CustomField>> Handle(RenameChoices request, CancellationToken cancellationToken)
    {
        var all = await database.CustomFields.ToListAsync(cancellationToken);
        if (all.Find(field => field.Id == request.FieldId) is not { } field)
        {
            return CustomFieldErrors.NotFound;
        }

        var values = (await ListAsync(field, cancellationToken)).Value.ConvertAll(spelling => spelling.Text);
        if (field.Type == FieldType.String && values.Except(request.Names.Keys).FirstOrDefault() is { } undecided)
        {
            return Error.Conflict("spelling_undecided", Phrase.Of("Members also have “{0}”. Give it a choice too.", undecided));
        }

        var names = Spellings.Rename(values, request.Names).Value;
        field.RenameChoices(names, MissingGenders(field, names.Values), all).ThrowIfFailed();
        await unitOfWork.PublishEventsAsync(cancellationToken);
        definitions.Forget();
        consequences.Add(Rewritten, await RewriteValuesAsync(field.Id, names, cancellationToken));
        consequences.Add(Merged, names.Count - names.Values.Distinct().Count());
        return field;
    }

    private IQueryable<CustomValue> ValuesOf(Guid fieldId) =>
        access.InScopeOf(MemberPermissions.ManageFields).CustomValues.Where(value => value.FieldId == fieldId);

    private string NameOf(StatedGender gender) => translator[gender.Label()];

    private List<string> MissingGenders(CustomField field, IEnumerable<string> choices) =>
        field is { Type: FieldType.String, Meaning: FieldMeaning.Gender }
            ? [.. Enum.GetValues<StatedGender>().Except(choices.Select(GenderSpellings.Read).OfType<StatedGender>()).Select(NameOf)]
            : [];

    private async Task<Result<List<Spelling>>> ListAsync(CustomField field, CancellationToken cancellation)
    {
        if (field.Type is not (FieldType.String or FieldType.Choice))
        {
            return Error.Conflict("not_text", Phrase.Of("Only a text field can become a choice."));
        }

        var counts = await ValuesOf(field.Id).GroupBy(value => value.Text)
            .OrderBy(same => same.Key)
            .Select(same => KeyValuePair.Create(same.Key, same.Count()))
            .Take(Spellings.MaxCount + 1)
            .ToDictionaryAsync(count => count.Key, count => count.Value, cancellation);
        if (field.Type == FieldType.Choice)
        {
            return field.Choices.Select(choice => new Spelling(choice, counts.GetValueOrDefault(choice), choice)).ToList();
        }

        if (counts.Count > Spellings.MaxCount)
        {
            return Error.Conflict("too_many_spellings", Phrase.Of(
                "Members have more than {0} different values in this field, which is too many for a choice.", Spellings.MaxCount));
        }

        return Spellings.Propose(counts, field.Meaning == FieldMeaning.Gender ? NameOf : null);
    }

    // Through the members, so that each has it in their history and is found by it.
    private async Task<int> RewriteValuesAsync(Guid fieldId, OrderedDictionary<string, string> names, CancellationToken cancellation)
    {
        string[] renamed = [.. names.Where(name => name.Key != name.Value).Select(name => name.Key)];
        var ids = await ValuesOf(fieldId).Where(value => renamed.Contains(value.Text))
            .Select(value => value.MemberId)
            .ToListAsync(cancellation);
        return await register.ChangeAsync(MemberPermissions.ManageFields, ids, Rewrite, cancellation);

        MemberData Rewrite(MemberData data) =>
            data with { CustomValues = new Dictionary<Guid, string>(data.CustomValues) { [fieldId] = names[data.CustomValues[fieldId]] } };
    }
}
