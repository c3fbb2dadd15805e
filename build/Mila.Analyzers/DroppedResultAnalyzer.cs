using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Mila.Analyzers;

/// <summary>A result that nobody looks at hides a failure. CA1806 knows methods only by name, and sees no awaited call.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DroppedResultAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new(
        "MILA001",
        "A result is dropped",
        "This result is dropped: return it, check it, or call ThrowIfFailed",
        "Reliability",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(CheckStatement, OperationKind.ExpressionStatement);
    }

    private static void CheckStatement(OperationAnalysisContext context)
    {
        var expression = ((IExpressionStatementOperation)context.Operation).Operation;
        if (expression is IAssignmentOperation || !IsResult(expression.Type) || SendsCommand(expression))
        {
            return;
        }

        context.ReportDiagnostic(Diagnostic.Create(Rule, expression.Syntax.GetLocation()));
    }

    private static bool IsResult(ITypeSymbol? type) => type?.OriginalDefinition.ToDisplayString() == "Mila.SharedKernel.Result<T>";

    // A command that fails inside another one throws, so its result is never a failure.
    private static bool SendsCommand(IOperation expression)
    {
        if (expression is not IAwaitOperation { Operation: IInvocationOperation call }
            || call.TargetMethod.ContainingType.ToDisplayString() != "MediatR.ISender")
        {
            return false;
        }

        var argument = call.Arguments[0].Value;
        var request = argument is IConversionOperation conversion ? conversion.Operand : argument;
        return request.Type is not null
            && request.Type.AllInterfaces.Any(contract => contract.ToDisplayString() == "Mila.SharedKernel.ITransactional");
    }
}
