using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Listing.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application;

/// <summary>Keeps the list as it is shown, columns included, under a name. The same name again replaces it.</summary>
internal sealed record SaveView(string? ViewName, IReadOnlyDictionary<string, string> Parameters) : ICommand<string>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class SaveViewValidator : AbstractValidator<SaveView>
{
    public SaveViewValidator() =>
        RuleFor(request => TypedText.Line(request.ViewName)).Required().AtMost(Naming.MaxNameLength).OverridePropertyName("ViewName");
}

internal sealed class SaveViewHandler(MembershipDbContext database, ListViews views, ActorContext actors) : IHandler<SaveView, string>
{
    public async Task<Result<string>> Handle(SaveView request, CancellationToken cancellationToken)
    {
        var (userId, name) = (actors.Current.UserId ?? Guid.Empty, TypedText.Line(request.ViewName)!);
        var view = await views.OpenAsync(request.Parameters, cancellationToken);
        if (view.LostFilters.Count > 0)
        {
            return ListView.FilterIsLost;
        }

        var parameters = view.Parameters.Where(parameter => parameter.Key != ListView.Page).ToDictionary();
        parameters[ListView.ColumnKeys] = string.Join(
            ',', (await views.ShownColumnsAsync(view, cancellationToken)).Select(column => column.Key));

        var saved = await database.SavedViews.SingleOrDefaultAsync(saved => saved.UserId == userId && saved.Name == name, cancellationToken)
            ?? database.Add(new SavedView(Ids.Next(), userId, name)).Entity;
        return saved.Url = ListView.UrlOf(parameters);
    }
}

internal sealed record DeleteView(Guid Id) : ICommand, IAboutActingUser
{
    public Permission Permission => MemberPermissions.ReadMany;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class DeleteViewHandler(MembershipDbContext database, ActorContext actors) : IHandler<DeleteView>
{
    public async Task<Result<Unit>> Handle(DeleteView request, CancellationToken cancellationToken)
    {
        var userId = actors.Current.UserId;
        await database.SavedViews.Where(view => view.Id == request.Id && view.UserId == userId).ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
