using FluentValidation;
using MediatR;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Web.Api;

// A module that breaks every rule. None of it runs.
namespace Mila.Planted;

public sealed class ExposedType;

internal sealed class ForgottenModule : IModule
{
    public void AddServices(IServiceCollection services) => services.AddScoped<ExposedType>();
}

internal sealed record RequestWithoutPermission : IRequest<Result<Unit>>;

internal sealed record RequestWithoutResult(Permission Permission) : IUseCase, IRequest<int>;

internal sealed record RequestWithoutHandler(Permission Permission) : ICommand;

public sealed record RequestWithTwoHandlers(Permission Permission) : ICommand;

public sealed class PublicHandler : IHandler<RequestWithTwoHandlers>
{
    public Task<Result<Unit>> Handle(RequestWithTwoHandlers request, CancellationToken cancellationToken) => Task.FromResult(Result.Done);
}

#pragma warning disable CA1852 // Not being sealed is their offence.
internal class UnsealedHandler : IHandler<RequestWithTwoHandlers>
{
    public Task<Result<Unit>> Handle(RequestWithTwoHandlers request, CancellationToken cancellationToken) => Task.FromResult(Result.Done);
}

internal class UnsealedEventHandler : IEventHandler<IDomainEvent>
{
    public Task Handle(EventBatch<IDomainEvent> notification, CancellationToken cancellationToken) => Task.CompletedTask;
}
#pragma warning restore CA1852

internal sealed class UnregisteredValidator : AbstractValidator<RequestWithoutHandler>;

internal sealed class PageWithDatabase(AccountsDbContext database) : PageModel
{
    public Task<int> OnPostAsync() => database.SaveChangesAsync();
}

internal sealed class PageWithoutModel : Page
{
    public override Task ExecuteAsync() => Task.CompletedTask;
}

internal sealed class RouteWithDatabase : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api) => api.MapGet("/users", (AccountsDbContext database) => database.Users);
}

internal sealed class CommandWithDatabase : IConsoleCommands
{
    public void AddTo(CommandTree tree) =>
        tree.Handle(new("save"), async console => await console.Services.GetRequiredService<AccountsDbContext>().SaveChangesAsync());
}

internal sealed class UnmigratedContext : DbContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseNpgsql();

    protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<ExposedType>().Property<int>("Id");
}
