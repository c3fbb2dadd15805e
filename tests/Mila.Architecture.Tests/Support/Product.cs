using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;
using Microsoft.Extensions.DependencyInjection;
using Mila.Host;
using Mila.SharedKernel.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Architecture.Tests.Support;

/// <summary>Everything under <c>src</c>. It is found on the disk, so a new module is held to the rules from its first commit.</summary>
internal static class Product
{
    private static readonly Dictionary<string, Assembly> Assemblies = Repository.SourceFiles("*.csproj").ToDictionary(
        path => path, path => ProjectName(path) == "Mila.Host" ? typeof(MilaModules).Assembly : Assembly.Load(ProjectName(path)));

    /// <summary>As project files declare them and as the compiler used them, which includes what comes through another project.</summary>
    public static IReadOnlyList<Reference> References { get; } =
    [
        .. Assemblies.SelectMany(
            project => XDocument.Load(project.Key).Descendants("ProjectReference")
                .Select(reference => ProjectName(reference.Attribute("Include")!.Value))
                .Union(project.Value.GetReferencedAssemblies().Select(name => name.Name!)),
            (project, target) => new Reference(ProjectName(project.Key), target)),
    ];

    public static IReadOnlyList<Type> Types { get; } = [.. Assemblies.Values.SelectMany(each => each.GetTypes()).Where(IsWritten)];

    public static IReadOnlyList<SourceLine> Lines { get; } =
    [
        .. Repository.SourceFiles("*.cs").Concat(Repository.SourceFiles("*.cshtml")).SelectMany(
            path => File.ReadLines(path).Index(),
            (path, line) => new SourceLine(Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'), line.Item, line.Index + 1)),
    ];

    /// <summary>What the Host registers. Nothing here opens a connection.</summary>
    public static IServiceCollection Services { get; } = new ServiceCollection().AddKernel(MilaModules.All, "Host=localhost");

    public static IEnumerable<ModuleDatabase> Databases => Services
        .Where(service => service.ServiceType == typeof(ModuleDatabase)).Select(service => (ModuleDatabase)service.ImplementationInstance!);

    /// <summary>The types, planted ones included, whose signatures or bodies use one of these types or namespaces.</summary>
    public static HashSet<Type> TypesUsing(params string[] names) =>
        [.. Read(Assemblies.Values).That().HaveDependencyOnAny(names).Or().MeetCustomRule(new UsesInLambdas(names)).GetTypes()];

    /// <summary>The same within one namespace of a module, which is quicker.</summary>
    public static HashSet<Type> TypesInNamespaceUsing(string space, string[] names) =>
    [
        .. Read([Assembly.Load($"Mila.{ModuleOf(space)}")])
            .That().ResideInNamespace(space).And().HaveDependencyOnAny(names)
            .Or().ResideInNamespace(space).And().MeetCustomRule(new UsesInLambdas(names)).GetTypes(),
    ];

    /// <summary>The module that a project or a namespace belongs to; null for the kernel, the Host and libraries.</summary>
    public static string? ModuleOf(string? name) =>
        name?.Split('.') is ["Mila", not ("SharedKernel" or "Host") and var module, ..] ? module : null;

    public static bool IsIn(this Type type, string folder) => type.Namespace?.Split('.').Contains(folder) ?? false;

    public static bool Is<T>(this Type type) => !type.IsAbstract && type.IsAssignableTo(typeof(T));

    public static IEnumerable<Type> ArgumentsOf(this Type type, Type genericInterface) => type.GetInterfaces()
        .Where(contract => !type.IsAbstract && contract.IsGenericType && contract.GetGenericTypeDefinition() == genericInterface)
        .Select(contract => contract.GenericTypeArguments[0]);

    private static NetArchTest.Rules.Types Read(IEnumerable<Assembly> assemblies) =>
        NetArchTest.Rules.Types.InAssemblies([.. assemblies, typeof(Product).Assembly]);

    private static string ProjectName(string path) => Path.GetFileNameWithoutExtension(path);

    private static bool IsWritten(Type type) => !type.FullName!.Contains('<') && !type.IsDefined(typeof(CompilerGeneratedAttribute), false);
}

internal sealed record Reference(string From, string To)
{
    public string? FromModule => Product.ModuleOf(From);

    public string? ToModule => Product.ModuleOf(To);

    public bool CrossesModules => FromModule is not null && ToModule is not null && FromModule != ToModule;

    public override string ToString() => $"{From} -> {To}";
}

internal sealed record SourceLine(string Path, string Text, int Number = 1)
{
    public string? Module => Path.Split('/') is ["src", "Modules", var module, ..] ? module : null;

    public override string ToString() => $"{Path}:{Number}: {Text.Trim()}";
}
