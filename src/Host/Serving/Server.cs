using System.Net.Sockets;
using Mila.Host.Observability;
using Mila.SharedKernel.Infrastructure;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Operations.Storage;
using Mila.SharedKernel.Web;
using Npgsql;

namespace Mila.Host.Serving;

internal static class Server
{
    /// <summary>Migrates, then listens.</summary>
    public static async Task<WebApplication> StartAsync(
        Installation installation, DatabaseLease database, string? urls, CancellationToken cancellation)
    {
        urls ??= installation.Environment.Value("ASPNETCORE_URLS") ?? BaseUrl.Default;
        var app = Build(installation, database, urls);
        try
        {
            await app.Services.PrepareKernelAsync(cancellation);
            await app.StartAsync(cancellation);
            app.Services.GetRequiredService<BaseUrl>().ListenOn(app.Urls.First());
            return app;
        }
        catch (Exception exception)
        {
            await app.DisposeAsync();
            if (exception is SocketException or IOException { InnerException: not null })
            {
                var cause = exception.GetBaseException().Message;
                throw new EnvironmentException(
                    $"Mila cannot listen on {urls}: {cause}. Is it running already? --urls chooses another address.", exception);
            }

            throw;
        }
    }

    private static WebApplication Build(Installation installation, DatabaseLease database, string urls)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = "mila", ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = WebKernel.MaxBodyBytes;
        });
        builder.Services.AddRouting().AddWebKernel(installation.Composition).AddScheduler(installation.Composition);
        if (installation.Environment.Value("OTEL_EXPORTER_OTLP_ENDPOINT") is not null)
        {
            builder.Services.AddTelemetry();
        }

        installation.AddTo(builder.Services, database);

        var app = builder.Build();

        // Not through UseUrls: that setting lives in the builder's configuration, which the installation's environment replaces.
        foreach (var url in urls.Split(';'))
        {
            app.Urls.Add(url);
        }

        app.UseWebKernel();
        app.MapGet("/health", CheckHealthAsync).ExcludeFromDescription();
        return app;
    }

    private static async Task<IResult> CheckHealthAsync(NpgsqlDataSource database, CancellationToken cancellation)
    {
        try
        {
            await using var ping = database.CreateCommand("SELECT 1");
            await ping.ExecuteScalarAsync(cancellation);
            return Results.Text("ok");
        }
        catch (NpgsqlException)
        {
            return Results.Text("database unavailable", statusCode: StatusCodes.Status503ServiceUnavailable);
        }
    }
}
