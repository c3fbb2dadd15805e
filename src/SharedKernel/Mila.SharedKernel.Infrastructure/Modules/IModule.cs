using Microsoft.Extensions.DependencyInjection;

namespace Mila.SharedKernel.Infrastructure.Modules;

/// <summary>
/// A bounded context. Its handlers, validators, extensions, pages, API routes, commands, jobs and translations are found by
/// scanning its assembly; it registers only what a scan cannot find.
/// </summary>
public interface IModule
{
    void AddServices(IServiceCollection services);
}
