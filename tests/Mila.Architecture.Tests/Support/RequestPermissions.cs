using System.Reflection;
using System.Runtime.CompilerServices;
using Mono.Cecil;

namespace Mila.Architecture.Tests.Support;

internal static class RequestPermissions
{
    /// <summary>Every permission that a request may name. Some choose by their values, so the property's code is read as well.</summary>
    public static List<Permission> Of(Type request)
    {
        var blank = (IUseCase)RuntimeHelpers.GetUninitializedObject(request);
        var getter = request.GetInterfaceMap(typeof(IUseCase)).TargetMethods.Single();
        var named = MethodsCalledBy(getter)
            .Where(method => method.IsStatic && method.ReturnType == typeof(Permission) && method.GetParameters().Length == 0)
            .Select(method => (Permission)method.Invoke(null, null)!);
        return [blank.Permission, .. named];
    }

    private static List<MethodInfo> MethodsCalledBy(MethodInfo caller)
    {
        using var module = ModuleDefinition.ReadModule(caller.Module.FullyQualifiedName);
        var steps = ((MethodDefinition)module.LookupToken(caller.MetadataToken)).Body.Instructions;
        return
        [
            .. steps.Select(step => step.Operand).OfType<MethodReference>()
                .Select(called => caller.Module.ResolveMethod(called.MetadataToken.ToInt32())).OfType<MethodInfo>(),
        ];
    }
}
