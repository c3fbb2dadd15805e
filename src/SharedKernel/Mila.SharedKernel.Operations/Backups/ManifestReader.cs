using System.Text.Json;
using Mila.SharedKernel.Infrastructure.Json;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Reads a manifest. Its checksum shows only that it is whole, not that Mila wrote it.</summary>
internal static class ManifestReader
{
    private static readonly JsonSerializerOptions Strict = new(WireJson.Options)
    {
        RespectRequiredConstructorParameters = true,
        RespectNullableAnnotations = true,
    };

    /// <exception cref="JsonException">It is no manifest.</exception>
    public static Manifest Read(byte[] json)
    {
        // A later format may have other fields, so these two are read first.
        var version = JsonSerializer.Deserialize<Version>(json, JsonSerializerOptions.Web);
        if (version?.Format > Manifest.PresentFormat)
        {
            throw BackupFile.FromNewerRelease(version.Release);
        }

        return JsonSerializer.Deserialize<Manifest>(json, Strict) is { } manifest && IsComplete(manifest)
            ? manifest
            : throw new JsonException($"{Manifest.EntryName} has an empty or repeated item");
    }

    // The serializer does not look for null inside lists.
    private static bool IsComplete(Manifest manifest) =>
        manifest.Migrations.Values.All(ids => ids is not null && ids.TrueForAll(id => id is not null))
        && manifest.Tables.TrueForAll(table => table is not null && table.Columns.All(column => column is not null))
        && manifest.Tables.DistinctBy(table => table.Name).Count() == manifest.Tables.Count;

    private sealed record Version(int Format, string? Release);
}
