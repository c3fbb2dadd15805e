using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Application.Joining;
using Mila.Membership.Domain.Joining;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Pages.Joining;

internal sealed class JoinModel(IEnumerable<IJoinSection> sections) : MilaPage
{
    public override Permission Permission => JoinPermissions.Apply;

    public JoinForm Form { get; private set; } = null!;

    public Dictionary<string, string> Typed { get; private set; } = [];

    public List<Fragment> Sections { get; } = [];

    public bool IsSent => Request.Query.ContainsKey("sent");

    // An IPv6 connection has a whole /64 to choose its addresses from.
    private string Client => HttpContext.Connection.RemoteIpAddress switch
    {
        { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false } address => Convert.ToHexString(
            address.GetAddressBytes(), 0, 8),
        var address => (address ?? IPAddress.None).MapToIPv4().ToString(),
    };

    public Task<IActionResult> OnPostAsync()
    {
        Typed = Request.Form.ToDictionary(input => input.Key, input => input.Value.ToString());
        return SubmitAsync(new SubmitJoinRequest(Typed, Client), _ => LocalRedirect("/join?sent"));
    }

    protected override async Task LoadAsync()
    {
        Form = await AskAsync(new GetJoinForm());
        foreach (var section in sections.OrderBy(section => section.Order))
        {
            if (await section.LoadAsync(JoinRequest.ExtrasOf(Typed), Cancellation) is { } fragment)
            {
                Sections.Add(fragment);
            }
        }
    }
}
