using Mono.Cecil;
using NetArchTest.Rules;

namespace Mila.Architecture.Tests.Support;

/// <summary>NetArchTest's own search misses async lambdas, and routes and commands consist of little else.</summary>
internal sealed class UsesInLambdas(string[] names) : ICustomRule
{
    private readonly HashSet<string> _names = [.. names];

    public bool MeetsRule(TypeDefinition type) =>
        type.NestedTypes.Any(nested =>
            nested.Name.StartsWith('<') && (MembersUsedBy(nested).Distinct().Any(IsSought) || MeetsRule(nested)));

    private static IEnumerable<MemberReference> MembersUsedBy(TypeDefinition type) =>
        type.Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions)
            .Select(step => step.Operand)
            .OfType<MemberReference>();

    // A type's name, and each namespace around it.
    private static IEnumerable<string> ScopesOf(string name) =>
        name.Index().Where(sign => sign.Item == '.').Select(dot => name[..dot.Index]).Append(name);

    private bool IsSought(MemberReference member) =>
        member.FullName.Split(' ', ',', ':', '<', '>', '(', ')', '[').SelectMany(ScopesOf).Any(_names.Contains);
}
