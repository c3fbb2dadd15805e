using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <param name="Id">Null adds one.</param>
/// <param name="Kind">Of a new one.</param>
internal sealed record SaveCategory(Guid? Id, CategoryDetails Details, CategoryKind Kind = CategoryKind.Expense) : ICommand<Guid>
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed record DeleteCategory(Guid Id) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class CategoryHandler(BookkeepingDbContext database, BookStore store, Translator translator)
    : IHandler<SaveCategory, Guid>, IHandler<DeleteCategory>
{
    public async Task<Result<Guid>> Handle(SaveCategory request, CancellationToken cancellationToken)
    {
        await store.CalendarAsync(cancellationToken);
        var others = await database.Categories.ToListAsync(cancellationToken);
        var category = others.Find(each => each.Id == request.Id);
        if (request.Id is not null && !others.Remove(category!))
        {
            return Category.NotFound;
        }

        // Mila's own name follows the reader's language, which a copy of it would not.
        var isStandardName = category?.Standard is { } key
            && TypedText.Line(request.Details.Name) == translator[CategoryTemplate.Of(key).Name];
        category?.Change(isStandardName ? request.Details with { Name = null } : request.Details).ThrowIfFailed();
        category ??= database.Add(Category.Create(request.Kind, request.Details).Value).Entity;
        var name = translator[category.Name];
        return others.Exists(other => string.Equals(translator[other.Name], name, StringComparison.OrdinalIgnoreCase))
            ? FieldErrors.NameTaken(name)
            : category.Id;
    }

    public async Task<Result<Unit>> Handle(DeleteCategory request, CancellationToken cancellationToken)
    {
        await store.CalendarAsync(cancellationToken);
        if (await database.Categories.FindAsync([request.Id], cancellationToken) is not { } category)
        {
            return Category.NotFound;
        }

        if (await database.Parts.AnyAsync(part => part.CategoryId == category.Id, cancellationToken))
        {
            return Error.Conflict("category_in_use", Phrase.Of("Entries have this category, so it cannot be deleted. Hide it instead."));
        }

        database.Remove(category);
        return category.Delete();
    }
}
