using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.SharedKernel.Infrastructure.Modules;

/// <summary>Where people reach this Mila: <c>MILA_BASE_URL</c>, else the address it listens on. Never a request's Host header.</summary>
public sealed class BaseUrl(IConfiguration environment)
{
    public const string Default = "http://localhost:5080";

    private readonly Uri? _configured = environment.Value("MILA_BASE_URL") is { } text ? Parse(text) : null;
    private Uri _listening = new(Default);

    public Uri Value => _configured ?? _listening;

    public bool IsConfigured => _configured is not null;

    public void ListenOn(string address) =>
        _listening = new Uri(address) is { Host: "0.0.0.0" or "[::]" } any ? new UriBuilder(any) { Host = "localhost" }.Uri : new(address);

    /// <param name="path">From the root, with its query, such as <c>/setup?token=…</c>.</param>
    public string Link(string path) => new Uri(Value, path).AbsoluteUri;

    private static Uri Parse(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", PathAndQuery: "/" }
            ? url
            : throw new EnvironmentException(
                $"MILA_BASE_URL is \"{text}\". Give an address without a path, such as https://members.example.org.");
}
