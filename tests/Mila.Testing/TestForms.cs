using System.Text.RegularExpressions;

namespace Mila.Testing;

/// <summary>Forms without a browser.</summary>
public static partial class TestForms
{
    /// <summary>Opens the page and posts the fields back to it.</summary>
    public static async Task<HttpResponseMessage> SubmitAsync(
        this HttpClient client, string url, params (string Name, string Value)[] fields) =>
        await client.PostAsync(url, await client.FillFormAsync(url, fields));

    /// <summary>The fields, together with the antiforgery token of the page at <paramref name="url"/>.</summary>
    public static async Task<HttpContent> FillFormAsync(this HttpClient client, string url, params (string Name, string Value)[] fields)
    {
        var token = Token().Match(await (await client.GetAsync(url)).Content.ReadAsStringAsync());
        Assert.True(token.Success, $"{url} shows no form.");
        return new FormUrlEncodedContent(
            [new(token.Groups[1].Value, token.Groups[2].Value), .. fields.Select(field => KeyValuePair.Create(field.Name, field.Value))]);
    }

    [GeneratedRegex("name=\"(__RequestVerificationToken)\"[^>]* value=\"([^\"]+)\"")]
    private static partial Regex Token();
}
