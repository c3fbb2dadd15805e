using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Settings;
using ForwardedHeaders = Microsoft.AspNetCore.HttpOverrides.ForwardedHeaders;

namespace Mila.SharedKernel.Web.Requests;

/// <summary>Believes <c>X-Forwarded-For</c> and <c>X-Forwarded-Proto</c> only from the proxies in <c>MILA_TRUSTED_PROXIES</c>.</summary>
internal static class TrustedProxies
{
    public static void UseTrustedProxies(this IApplicationBuilder app, IConfiguration environment)
    {
        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            ForwardLimit = null,
        };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var entry in environment.Value("MILA_TRUSTED_PROXIES")?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            options.KnownIPNetworks.Add(Parse(entry));
        }

        // With empty lists the middleware would trust everybody.
        if (options.KnownIPNetworks.Count > 0)
        {
            app.UseForwardedHeaders(options);
        }
    }

    private static IPNetwork Parse(string entry)
    {
        if (IPNetwork.TryParse(entry, out var network))
        {
            return network;
        }

        return IPAddress.TryParse(entry, out var address)
            ? new(address, address.GetAddressBytes().Length * 8)
            : throw new EnvironmentException(
                $"MILA_TRUSTED_PROXIES holds \"{entry}\". List addresses or networks, such as 127.0.0.1, 10.0.0.0/8.");
    }
}
