using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Pages;
using Mila.Host.Pages;
using Mila.Planted;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Web.Api;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Architecture.Tests;

/// <summary>Pages, API routes and commands reach the application through the pipeline alone.</summary>
public sealed class EntryPointTests
{
    private static readonly Dictionary<Type, string> PagesWithoutPermission = new()
    {
        [typeof(ErrorModel)] = "It must render when there is no actor and no database.",
        [typeof(SignOutModel)] = "A user without a role holds no permission, and must still be able to leave.",
    };

    [Fact]
    public void Every_page_names_its_permission() => new Rule<Type>(Product.Types)
    {
        AppliesTo = type => type.Is<PageModel>() && !PagesWithoutPermission.ContainsKey(type),
        Demands = type => type.Is<MilaPage>(),
    }.HoldsAndCatches(typeof(PageWithDatabase));

    [Fact]
    public void No_page_goes_without_a_page_model() => new Rule<Type>(Product.Types)
    {
        AppliesTo = type => type.Is<Page>(),
        Demands = type => type.GetProperty("Model")?.PropertyType.Is<PageModel>() ?? false,
    }.HoldsAndCatches(typeof(PageWithoutModel));

    [Fact]
    public void Pages_routes_and_commands_never_touch_the_database()
    {
        var contextsAndTheirHolders = Product.Types.Where(type => type.Is<DbContext>() || TakesContext(type));
        var touching = Product.TypesUsing(
        [
            "Microsoft.EntityFrameworkCore", "Npgsql", typeof(DatabaseSession).FullName!, typeof(UnitOfWork).FullName!,
            .. contextsAndTheirHolders.Select(type => type.FullName!.Replace('+', '/')),
        ]);
        new Rule<Type>(Product.Types)
        {
            // Authentication comes before the pipeline: it finds out who the actor is.
            AppliesTo = type => IsEntryPoint(type) && !type.Is<IAuthenticationHandler>(),
            Demands = type => !touching.Contains(type),
        }.HoldsAndCatches(typeof(PageWithDatabase), typeof(RouteWithDatabase), typeof(CommandWithDatabase));
    }

    private static bool TakesContext(Type type) =>
        type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).Any(each => each.ParameterType.Is<DbContext>());

    private static bool IsEntryPoint(Type type) =>
        type.Is<PageModel>() || type.Is<IRazorPage>() || type.Is<IApiRoutes>() || type.Is<IConsoleCommands>()
        || type.IsIn("Pages") || type.IsIn("Api") || type.IsIn("Commands");
}
