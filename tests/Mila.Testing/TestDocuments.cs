using System.IO.Compression;
using System.Text;
using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;
using Mila.SharedKernel.Files.Store;

namespace Mila.Testing;

internal static class TestDocuments
{
    /// <summary>Its content is its name, unless another is given.</summary>
    public static IncomingFile File(string name, string? content = null) => IncomingFile.Of(name, Encoding.UTF8.GetBytes(content ?? name));

    public static async Task<Guid> AddDocumentAsync(
        this TestClub club, DocumentKind kind, Guid? person, string name, bool shared = false) =>
        (await club.SendAsync(new AddDocuments(kind, person, [File(name)], shared))).Ids.Single();

    public static async Task<string[]> DocumentNamesAsync(
        this TestClub club, DocumentKind kind, Guid? person = null, Actor? actor = null) =>
        [.. (await club.SendAsync(new ListDocuments(kind, person), actor)).Documents.Select(each => each.File.Name).Order()];

    /// <summary>The rows of documents, of files and of their parts, which are equal while all files are small.</summary>
    public static Task<List<long>> CountStoredAsync(this TestClub club) => club.QueryAsync<long>(
        """
        SELECT unnest(ARRAY[
            (SELECT count(*) FROM membership.documents), (SELECT count(*) FROM kernel.files), (SELECT count(*) FROM kernel.file_parts)])
        """);

    /// <summary>The text of each file in a ZIP, by name.</summary>
    public static Dictionary<string, string> Unpack(byte[] zip)
    {
        using var archive = new ZipArchive(new MemoryStream(zip));
        return archive.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
    }

    /// <summary>Posts the page's form as a browser without scripts does.</summary>
    public static async Task<HttpResponseMessage> UploadDocumentsAsync(
        this HttpClient client, string url, bool shared, params (string Name, byte[] Content)[] files)
    {
        var token = (await (await client.FillFormAsync(url)).ReadAsStringAsync()).Split('=');
        using var form = new MultipartFormDataContent { { new StringContent(token[1]), token[0] } };
        form.Add(new StringContent($"{shared}"), "IsShared");
        foreach (var (name, content) in files)
        {
            form.Add(new ByteArrayContent(content) { Headers = { ContentType = new("text/html") } }, "files", name);
        }

        return await client.PostAsync(url, form);
    }
}
