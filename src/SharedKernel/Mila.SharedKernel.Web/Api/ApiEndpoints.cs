using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Primitives;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.SharedKernel.Web.Api;

/// <summary>All modules' API routes, from the first call on. Compiling them would slow each start, and most clubs call none.</summary>
internal sealed class ApiEndpoints(IServiceProvider services, Composition composition) : EndpointDataSource, IEndpointRouteBuilder
{
    private readonly Lock _mapping = new();
    private ConfigurationReloadToken _change = new();
    private IReadOnlyList<Endpoint> _endpoints = [];

    public override IReadOnlyList<Endpoint> Endpoints => _endpoints;

    public IServiceProvider ServiceProvider => services;

    public ICollection<EndpointDataSource> DataSources { get; } = [];

    public IApplicationBuilder CreateApplicationBuilder() => new ApplicationBuilder(services);

    public override IChangeToken GetChangeToken() => _change;

    /// <summary>Middleware that stands before the routing.</summary>
    public Task MapOnFirstCallAsync(HttpContext context, RequestDelegate next)
    {
        if (context.Request.Path.StartsWithSegments(ApiCall.Root))
        {
            Map();
        }

        return next(context);
    }

    // The routing has taken the new routes in by the time that OnReload returns, so a call that waited at the lock finds them.
    private void Map()
    {
        lock (_mapping)
        {
            if (DataSources.Count > 0)
            {
                return;
            }

            var api = this.MapGroup(ApiCall.Root);
            foreach (var routes in composition.CreateAll<IApiRoutes>())
            {
                routes.MapTo(api);
            }

            _endpoints = [.. DataSources.SelectMany(source => source.Endpoints)];
            Interlocked.Exchange(ref _change, new()).OnReload();
        }
    }
}
