using System.Reflection;

namespace Mila.SharedKernel.Infrastructure.Modules;

/// <summary>The modules that this Mila consists of, and every assembly that is scanned.</summary>
public sealed class Composition(IReadOnlyList<IModule> modules, params Assembly[] shell)
{
    public IReadOnlyList<IModule> Modules { get; } = modules;

    public IReadOnlyList<Assembly> Assemblies { get; } =
        [typeof(Phrase).Assembly, typeof(Composition).Assembly, .. shell, .. modules.Select(module => module.GetType().Assembly)];

    /// <summary>One of each class that implements <typeparamref name="T"/>, for what is needed before there is a container.</summary>
    public IEnumerable<T> CreateAll<T>() => TypesOf<T>().Select(type => (T)Activator.CreateInstance(type)!);

    public IEnumerable<Type> TypesOf<T>() =>
        Assemblies.SelectMany(assembly => assembly.DefinedTypes).Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)));
}
