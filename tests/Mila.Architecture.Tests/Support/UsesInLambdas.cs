using Mono.Cecil;
using NetArchTest.Rules;

namespace Mila.Architecture.Tests.Support;

/// <summary>NetArchTest's own search misses async lambdas, and routes and commands consist of little else.</summary>
internal sealed class UsesInLambdas(string[] names) : ICustomRule
{
    public bool MeetsRule(TypeDefinition type) =>
        type.NestedTypes.Any(nested => nested.Name.StartsWith('<') && (MembersUsedBy(nested).Any(IsSought) || MeetsRule(nested)));

    private static IEnumerable<MemberReference> MembersUsedBy(TypeDefinition type) =>
        type.Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions)
            .Select(step => step.Operand)
            .OfType<MemberReference>();

    private bool IsSought(MemberReference member) => member.FullName.Split(' ', ',', ':', '<', '>', '(', ')', '[')
        .Any(used => names.Any(name => used == name || used.StartsWith($"{name}.", StringComparison.Ordinal)));
}
