using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Host.Observability;

internal static class LogSetup
{
    /// <summary>The log goes to standard error, and holds no personal data unless the operator asks for it.</summary>
    public static void AddLog(this IServiceCollection services, IConfiguration environment)
    {
        services.AddLogging(logging => logging
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Mila", LogLevel.Information)
            // Below warnings these three quote addresses with their search words and tokens, and the values of forms.
            .AddFilter("Microsoft.AspNetCore", LogLevel.Warning)
            .AddFilter("System.Net.Http", LogLevel.Warning)
            .AddFilter("Microsoft.EntityFrameworkCore", LogLevel.None)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.Critical)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)

            // It warns of a failed instance after every orderly restart.
            .AddFilter("Quartz.Impl.AdoJobStore", LogLevel.Error)
            .AddConfiguration(environment.GetSection("Logging"))
            .AddFormat(environment.Value("MILA_LOG_FORMAT"))
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace));
        if (environment.Value("MILA_LOG_ERROR_TEXTS") != "true")
        {
            services.Decorate<ILoggerFactory, RedactingLoggerFactory>();
        }
    }

    private static ILoggingBuilder AddFormat(this ILoggingBuilder logging, string? format) => format switch
    {
        null or "text" => logging.AddSimpleConsole(console => console.TimestampFormat = "yyyy-MM-dd HH:mm:ss "),
        "json" => logging.AddJsonConsole(console => (console.TimestampFormat, console.UseUtcTimestamp) = ("O", true)),
        _ => throw new EnvironmentException($"MILA_LOG_FORMAT takes text or json, not \"{format}\"."),
    };
}
