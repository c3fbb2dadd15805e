using System.Text.Unicode;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Json;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Web.Api;
using Mila.SharedKernel.Web.Navigation;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;
using Mila.SharedKernel.Web.StaticFiles;

namespace Mila.SharedKernel.Web;

public static class WebKernel
{
    /// <summary>The largest request body, but for uploads, which raise it on their own routes.</summary>
    public const int MaxBodyBytes = 1024 * 1024;

    public static IServiceCollection AddWebKernel(this IServiceCollection services, Composition composition)
    {
        // Only what the Host lists: a module that is referenced but not composed brings no pages.
        var parts = new ApplicationPartManager();
        foreach (var assembly in composition.Assemblies)
        {
            parts.ApplicationParts.Add(new AssemblyPart(assembly));
            parts.ApplicationParts.Add(new CompiledRazorAssemblyPart(assembly));
        }

        // A page may lie in any folder, such as its feature's. Each names its own address, so the folder is no part of that.
        services.AddSingleton(parts).AddRazorPages(options => options.RootDirectory = "/");
        services.Configure<RazorViewEngineOptions>(options => options.PageViewLocationFormats.Add("/Pages/Shared/{0}.cshtml"));
        services.Configure<MvcOptions>(options => options.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = true);
        services.Configure<CookieTempDataProviderOptions>(options =>
            (options.Cookie.Name, options.Cookie.SecurePolicy) = ("mila.notice", CookieSecurePolicy.SameAsRequest));
        services.AddAntiforgery(options =>
            (options.Cookie.Name, options.Cookie.SecurePolicy) = ("mila.form", CookieSecurePolicy.SameAsRequest));
        services.AddWebEncoders(options => options.TextEncoderSettings = new(UnicodeRanges.All));
        services.ConfigureHttpJsonOptions(options => WireJson.Configure(options.SerializerOptions));
        services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);
        services.Configure<RouteOptions>(options => options.SetParameterPolicy<RecordOrNewConstraint>("recordOrNew"));
        services.AddApiDescription().AddAuthentication();
        return services.AddSingleton<AssetCatalog>().AddScoped<Menu>().AddScoped<FirstSteps>();
    }

    public static void UseWebKernel(this WebApplication app)
    {
        var api = new ApiEndpoints(app.Services, app.Services.GetRequiredService<Composition>());
        app.UseTrustedProxies(app.Services.GetRequiredService<IConfiguration>());
        app.Use(SecurityHeaders.AddAsync);
        app.Use(app.Services.GetRequiredService<AssetCatalog>().ServeAsync);
        app.Use(ReaderLanguage.ApplyAsync);
        app.UseStatusCodePagesWithReExecute(FailureMiddleware.ErrorPage);
        app.UseMiddleware<FailureMiddleware>();
        app.Use(api.MapOnFirstCallAsync);
        app.UseRouting();
        app.Use(FailureMiddleware.ShortCutToErrorPage);
        app.UseAuthentication();
        app.Use(RequestActor.BeginAsync);
        app.UseAuthorization();

        app.MapRazorPages();
        app.MapGet("/language/{language}", ReaderLanguage.Choose).ExcludeFromDescription();
        app.MapOpenApi(ApiDescription.Path).AllowAnonymous();
        ((IEndpointRouteBuilder)app).DataSources.Add(api);
    }
}
