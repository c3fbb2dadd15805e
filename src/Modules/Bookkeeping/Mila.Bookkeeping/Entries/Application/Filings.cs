using MediatR;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Checks what parts are to be filed under.</summary>
internal sealed class Filings(BookStore store, ISender sender)
{
    /// <param name="present">The entry's parts today. They may keep a group that is gone, or a person who has been erased.</param>
    public async Task<List<StatedPart>> ReadAsync(
        IReadOnlyList<PartInput> inputs, IReadOnlyList<Part> present, CancellationToken cancellation)
    {
        if (inputs.Count > EntryParts.MaxByHand || inputs.Contains(null))
        {
            throw new RuleViolationException(EntryParts.TooMany);
        }

        var categories = await store.CategoriesAsync(cancellation);
        var groups = inputs.Any(input => input.GroupId is not null) ? (await sender.Send(new GetGroupNames(), cancellation)).Value : [];
        await DemandPeopleAsync([.. inputs.Select(input => input.PersonId).Except(present.Select(part => part.PersonId))], cancellation);
        List<GroupName> departments = [.. groups, .. present.Select(part => part.Filing.Department).OfType<GroupName>()];
        return [.. inputs.Select(input => new StatedPart(input.Amount, FilingOf(input, categories, departments).Value, input.Id))];
    }

    public async Task DemandPeopleAsync(IReadOnlyList<Guid?> personIds, CancellationToken cancellation)
    {
        Guid[] ids = [.. personIds.OfType<Guid>().Distinct()];
        var found = ids.Length == 0 ? [] : (await sender.Send(new GetAddressees(ids), cancellation)).Value;
        if (found.Count(person => !person.IsErased) < ids.Length)
        {
            throw new RuleViolationException(
                Error.Invalid("person_id", "unknown_person", Phrase.Of("There is no such member or contact, or they have been erased.")));
        }
    }

    private static Result<Filing> FilingOf(PartInput input, Categories categories, List<GroupName> departments)
    {
        var category = categories.Find(input.CategoryId);
        if (input.CategoryId is not null && category is null)
        {
            return Error.Invalid("category_id", "unknown_category", Category.NotFound.Message);
        }

        var department = departments.Find(group => group.Id == input.GroupId);
        if (input.GroupId is not null && department is null)
        {
            return Error.Invalid("group_id", "unknown_group", Phrase.Of("There is no such department."));
        }

        if (category is null && input.Sphere is not null)
        {
            return Error.Invalid("sphere", "sphere_without_category", Phrase.Of("Choose a category first. The sphere goes with it."));
        }

        var sphere = (Sphere?)input.Sphere ?? category?.Sphere;
        return Spheres.FaultOf(sphere, "sphere") is { } fault ? fault : new Filing(category?.Id, sphere, department, input.PersonId);
    }
}
