using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Http;

namespace Mila.SharedKernel.Web.Requests;

public static class ClientNetwork
{
    /// <summary>What a rate limit counts by. An IPv6 connection has a whole /64 to choose addresses from, so that counts as one.</summary>
    public static string? Of(HttpContext? context) => context?.Connection.RemoteIpAddress switch
    {
        { IsIPv4MappedToIPv6: true } mapped => mapped.MapToIPv4().ToString(),
        { AddressFamily: AddressFamily.InterNetworkV6 } address => PrefixOf(address).ToString(),
        var address => address?.ToString(),
    };

    private static IPAddress PrefixOf(IPAddress address) => new([.. address.GetAddressBytes()[..8], .. new byte[8]]);
}
