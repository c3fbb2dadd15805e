namespace Mila.Testing;

/// <summary>Sends each call to a test's stand-in, whichever host it names. While there is none, calls pass unchanged.</summary>
internal sealed class Detour(Func<Uri?> standIn) : DelegatingHandler
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        if (standIn() is { } address)
        {
            request.RequestUri = new(address, request.RequestUri!.PathAndQuery);
        }

        return base.SendAsync(request, cancellationToken);
    }
}
