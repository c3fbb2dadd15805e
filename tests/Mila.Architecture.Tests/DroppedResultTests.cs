using MediatR;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Mila.Analyzers;

namespace Mila.Architecture.Tests;

public sealed class DroppedResultTests
{
    private static readonly MetadataReference[] References =
    [
        .. new[] { typeof(object), typeof(Phrase), typeof(ISender), typeof(IBaseRequest) }
            .Select(type => type.Assembly.Location)
            .Append(System.Reflection.Assembly.Load("System.Runtime").Location)
            .Append(System.Reflection.Assembly.Load("netstandard").Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Theory]
    [InlineData("Result.Of(1);")]
    [InlineData("await Task.FromResult(Result.Of(1));")]
    [InlineData("await sender.Send(query);")]
    [InlineData("result?.Map(number => number);")]
    [InlineData("System.Action act = () => Result.Of(1);")]
    public async Task A_dropped_result_is_reported(string statement) => Assert.Equal(["MILA001"], await FindingsAsync(statement));

    [Theory]
    [InlineData("Result.Of(1).ThrowIfFailed();")]
    [InlineData("result = Result.Of(1);")]
    [InlineData("await sender.Send(command);")]
    public async Task A_result_that_cannot_hide_a_failure_is_not(string statement) => Assert.Empty(await FindingsAsync(statement));

    private static async Task<List<string>> FindingsAsync(string statement)
    {
        var source = $$"""
            using System.Threading.Tasks;
            using Mila.SharedKernel;

            class Planted
            {
                async Task RunAsync(MediatR.ISender sender, IQuery<int> query, ICommand command, Result<int> result) { {{statement}} }
            }
            """;
        var compilation = CSharpCompilation.Create(
            "Planted", [CSharpSyntaxTree.ParseText(source)], References, new(OutputKind.DynamicallyLinkedLibrary));
        Assert.DoesNotContain(compilation.GetDiagnostics(), finding => finding.Severity == DiagnosticSeverity.Error);

        var findings = await compilation.WithAnalyzers([new DroppedResultAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        return [.. findings.Select(finding => finding.Id)];
    }
}
