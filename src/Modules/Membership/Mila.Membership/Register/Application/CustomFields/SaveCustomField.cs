using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.CustomFields;

/// <param name="Id">Null creates the field.</param>
internal sealed record SaveCustomField(Guid? Id, CustomFieldInput Input) : ICommand<CustomField>
{
    public Permission Permission => MemberPermissions.ManageFields;
}

/// <summary>What is left out stays as it is.</summary>
internal sealed record CustomFieldInput
{
    public Optional<string?> Name { get; init; }

    public FieldType? Type { get; init; }

    public Optional<string?> Description { get; init; }

    public bool? Required { get; init; }

    public bool? ShowInOverview { get; init; }

    public bool? StaffOnly { get; init; }

    public Optional<FieldMeaning?> Meaning { get; init; }

    public IReadOnlyList<string>? Choices { get; init; }

    public Optional<string?> Section { get; init; }

    /// <summary>With <see cref="Max"/>: a whole number or a date, as text or as JSON of the field's type.</summary>
    public Optional<object?> Min { get; init; }

    public Optional<object?> Max { get; init; }

    public Optional<string?> Pattern { get; init; }

    public Optional<string?> PatternHint { get; init; }

    public Optional<Guid?> GroupId { get; init; }

    public FieldDefinition Over(FieldDefinition current) => new(Name.Or(current.Name), Type ?? current.Type)
    {
        Description = Description.Or(current.Description),
        Required = Required ?? current.Required,
        ShowInOverview = ShowInOverview ?? current.ShowInOverview,
        StaffOnly = StaffOnly ?? current.StaffOnly,
        Meaning = Meaning.Or(current.Meaning),
        Choices = Choices ?? current.Choices,
        Section = Section.Or(current.Section),
        Limits = new(
            Min.Or(current.Limits.Min)?.ToString(),
            Max.Or(current.Limits.Max)?.ToString(),
            Pattern.Or(current.Limits.Pattern),
            PatternHint.Or(current.Limits.PatternHint)),
        GroupId = GroupId.Or(current.GroupId),
    };
}

internal sealed class SaveCustomFieldHandler(
    MembershipDbContext database,
    MemberAccess access,
    Definitions definitions,
    SearchIndex index,
    UnitOfWork unitOfWork) : IHandler<SaveCustomField, CustomField>
{
    public async Task<Result<CustomField>> Handle(SaveCustomField request, CancellationToken cancellationToken)
    {
        definitions.Forget();
        var all = await database.CustomFields.ToListAsync(cancellationToken);
        if (request.Input.GroupId.Value is { } groupId && !await database.Groups.AnyAsync(group => group.Id == groupId, cancellationToken))
        {
            return Error.Invalid("group_id", "unknown_group", Phrase.Of("There is no such group."));
        }

        if (request.Id is null)
        {
            return CustomField.Create(request.Input.Over(new(null, FieldType.String)), all).Map(created => database.Add(created).Entity);
        }

        if (all.Find(field => field.Id == request.Id) is not { } field)
        {
            return CustomFieldErrors.NotFound;
        }

        var values = access.ReadAllMembers().CustomValues.Where(value => value.FieldId == field.Id);
        var inUse =
            field.Type == FieldType.Choice
                ? values.Select(value => value.Text).Distinct()
                : values.OrderBy(value => value.Number).Select(value => value.Text).Take(1);
        var wasStaffOnly = field.StaffOnly;
        field.Change(request.Input.Over(field.Definition), all, await inUse.ToListAsync(cancellationToken)).ThrowIfFailed();
        if (field.StaffOnly != wasStaffOnly)
        {
            await unitOfWork.SaveAsync(cancellationToken);
            await index.RewriteAsync(await values.Select(value => value.MemberId).ToListAsync(cancellationToken), cancellationToken);
        }

        return field;
    }
}
