using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;

namespace Mila.Modules.Tests.Pooling;

/// <summary>A pooled container outlives its test, and with it whatever a singleton remembers.</summary>
public sealed class SingletonTests : ClubTest
{
    private static readonly string[] Harmless =
    [
        // Filled from the environment or the assemblies, which are the same for every test that shares the container.
        "AssetCatalog",
        "BaseUrl",
        "EnvironmentSettings",

        // The pool replaces a server on which an import is still running.
        "ImportRunner",
    ];

    [Fact]
    public async Task Every_singleton_that_can_remember_is_known_to_be_harmless()
    {
        List<ServiceDescriptor> services = [];
        Club.Adjust = services.AddRange;

        await Club.ServeAsync();

        var remembering = services
            .Where(service => service is { Lifetime: ServiceLifetime.Singleton, IsKeyedService: false })
            .Select(service => service.ImplementationType ?? service.ImplementationInstance?.GetType() ?? service.ServiceType)
            .Where(type => IsOfTheProduct(type) && CanRemember(type))
            .Select(type => type.Name);
        Assert.Equal(Harmless.Order(), remembering.Distinct().Order());
    }

    private static bool IsOfTheProduct(Type type) =>
        type.Namespace is { } name && name.StartsWith("Mila.", StringComparison.Ordinal) && type.Assembly != typeof(TestClub).Assembly;

    private static bool CanRemember(Type type) => type
        .GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
        .Any(field => IsCollection(field.FieldType) || !(field.IsInitOnly || IsConstructorParameter(field)));

    private static bool IsCollection(Type type) =>
        type.IsAssignableTo(typeof(IEnumerable)) && type is { IsInterface: false, IsArray: false } && type != typeof(string);

    private static bool IsConstructorParameter(FieldInfo field) =>
        field.IsDefined(typeof(CompilerGeneratedAttribute)) && field.Name.EndsWith(">P", StringComparison.Ordinal);
}
