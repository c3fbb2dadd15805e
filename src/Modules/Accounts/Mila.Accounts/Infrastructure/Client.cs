using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Http;

namespace Mila.Accounts.Infrastructure;

/// <summary>Where the running request comes from.</summary>
internal sealed class Client(IHttpContextAccessor web)
{
    /// <summary>Null for a command or a job. An IPv6 connection has a whole /64 to choose addresses from, so that counts as one.</summary>
    public string? Network => web.HttpContext?.Connection.RemoteIpAddress switch
    {
        { IsIPv4MappedToIPv6: true } mapped => mapped.MapToIPv4().ToString(),
        { AddressFamily: AddressFamily.InterNetworkV6 } address => new IPAddress([
            .. address.GetAddressBytes()[..8],
                .. new byte[8],
            ]).ToString(),
        var address => address?.ToString(),
    };
}
