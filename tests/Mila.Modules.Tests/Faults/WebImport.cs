using System.Net;

namespace Mila.Modules.Tests.Faults;

/// <summary>The import's pages, without a browser.</summary>
internal static class WebImport
{
    public const string Progress = "<progress";
    public const string Interrupted = "interrupted";

    /// <returns>The import's address, once it shows the preview.</returns>
    public static async Task<string> UploadAsync(this HttpClient admin, string csv)
    {
        var token = (await (await admin.FillFormAsync("/members/import")).ReadAsStringAsync()).Split('=');
        using var form = new MultipartFormDataContent
        {
            { new StringContent(token[1]), token[0] },
            { new StringContent(csv), "file", "list.csv" },
        };
        var address = (await admin.PostAsync("/members/import", form)).Headers.Location!.OriginalString;
        await Eventually.TrueAsync(async () => !(await admin.GetStringAsync(address)).Contains(Progress));
        return address;
    }

    /// <summary>Confirms the first preview.</summary>
    public static async Task ConfirmAsync(this HttpClient admin, string address) =>
        Assert.Equal(HttpStatusCode.Redirect, (await admin.SubmitAsync($"{address}?attempt=1&import=true")).StatusCode);
}
