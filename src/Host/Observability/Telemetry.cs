using System.Diagnostics;
using System.Runtime.CompilerServices;
using MediatR;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Mila.Host.Observability;

/// <summary>Sends a server's traces, metrics and log to an OpenTelemetry collector.</summary>
internal static class Telemetry
{
    // Not the path, the query or the client: they hold search words, tokens and addresses.
    private static readonly string[] HarmlessTags =
        ["http.request.method", "http.route", "http.response.status_code", "url.scheme", "network.protocol.version", "error.type"];

    public static ActivitySource UseCases { get; } = new("Mila");

    /// <summary>Never inlined, so that a Mila without a collector does not even load these libraries.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void AddTelemetry(this IServiceCollection services)
    {
        services.AddTransient(typeof(IPipelineBehavior<,>), typeof(TracingBehavior<,>));
        services.AddOpenTelemetry()
            .ConfigureResource(resource => resource
                .AddService("mila", serviceVersion: typeof(Telemetry).Assembly.GetName().Version!.ToString(3))
                .AddEnvironmentVariableDetector())
            .WithTracing(tracing => tracing
                .AddSource(UseCases.Name)
                .AddAspNetCoreInstrumentation(requests => requests.EnrichWithHttpResponse = (span, _) => KeepHarmlessTags(span)))
            .WithMetrics(metrics => metrics.AddMeter("Microsoft.AspNetCore.Hosting", "System.Runtime", "Npgsql"))
            .WithLogging(configureBuilder: null, log => log.IncludeFormattedMessage = true)
            .UseOtlpExporter();
    }

    private static void KeepHarmlessTags(Activity span)
    {
        foreach (var key in span.TagObjects.Select(tag => tag.Key).Except(HarmlessTags).ToList())
        {
            span.SetTag(key, null);
        }
    }
}
