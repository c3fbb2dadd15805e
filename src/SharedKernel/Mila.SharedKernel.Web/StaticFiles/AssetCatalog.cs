using System.Collections.Frozen;
using System.IO.Compression;
using System.Reflection;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.SharedKernel.Web.StaticFiles;

/// <summary>The styles and scripts that projects embed from their <c>Assets</c> folders, served under <c>/assets</c>.</summary>
public sealed class AssetCatalog(Composition composition)
{
    private const string ResourcePrefix = "assets.";

    private readonly FrozenDictionary<string, Lazy<Asset>> _assets = composition.Assemblies
        .SelectMany(assembly => assembly.GetManifestResourceNames(), (assembly, resource) => (assembly, resource))
        .Where(found => found.resource.StartsWith(ResourcePrefix, StringComparison.Ordinal))
        .ToFrozenDictionary(
            found => $"/assets/{found.resource[ResourcePrefix.Length..]}",
            found => new Lazy<Asset>(() => Asset.Read(found.assembly, found.resource)));

    /// <summary>The address changes with the content, so browsers may keep a file for good.</summary>
    public string Url(string name) => $"/assets/{name}?v={_assets[$"/assets/{name}"].Value.Hash}";

    internal Task ServeAsync(HttpContext context, RequestDelegate next)
    {
        if (!HttpMethods.IsGet(context.Request.Method)
            || _assets.GetValueOrDefault(context.Request.Path.Value ?? "")?.Value is not { } asset)
        {
            return next(context);
        }

        var (response, body) = (context.Response, asset.Plain);
        if (context.Request.GetTypedHeaders().AcceptEncoding.Any(coding => coding.Value == "gzip" && coding.Quality is not 0))
        {
            (response.Headers.ContentEncoding, body) = ("gzip", asset.Zipped);
        }

        response.Headers.CacheControl = context.Request.Query["v"] == asset.Hash ? "public, max-age=31536000, immutable" : "no-cache";
        response.Headers.Vary = "Accept-Encoding";
        (response.ContentType, response.ContentLength) = (asset.ContentType, body.Length);
        return response.Body.WriteAsync(body, context.RequestAborted).AsTask();
    }

    private sealed record Asset(string ContentType, string Hash, byte[] Plain, byte[] Zipped)
    {
        public static Asset Read(Assembly assembly, string resource)
        {
            using var stream = assembly.GetManifestResourceStream(resource)!;
            var plain = new byte[stream.Length];
            stream.ReadExactly(plain);

            using var zipped = new MemoryStream();
            using (var gzip = new GZipStream(zipped, CompressionLevel.Optimal))
            {
                gzip.Write(plain);
            }

            var type = new FileExtensionContentTypeProvider().Mappings[Path.GetExtension(resource)];
            return new($"{type}; charset=utf-8", Convert.ToHexStringLower(SHA256.HashData(plain))[..12], plain, zipped.ToArray());
        }
    }
}
