namespace Mila.Browser.Tests.Support;

/// <summary>A window at 360 px, worked only by the words on its screen.</summary>
internal sealed class Phone(IPage page)
{
    public IPage Page => page;

    public static async Task<Phone> OpenAsync(IPage page, string link)
    {
        await page.SetViewportSizeAsync(View.DarkPhone.Width, 800);
        await page.GotoAsync(link);
        return new(page);
    }

    /// <summary>Taps these links or buttons, one after the other.</summary>
    public async Task TapAsync(params string[] names)
    {
        foreach (var name in names)
        {
            await page.Link(name).Or(page.Button(name)).First.ClickAsync();
            await page.WaitForLoadStateAsync();
        }
    }

    public Task MenuAsync(string entry) => PickAsync("Menü", "Menü", entry);

    public async Task SettingsAsync(string section)
    {
        await MenuAsync("Einstellungen");
        await PickAsync("Bereich: Verein", "Bereiche", section);
    }

    public async Task FillAsync(params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
        {
            await page.Field(label).FillAsync(text);
        }
    }

    public Task TickAsync(string label) => page.GetByLabel(label).CheckAsync();

    public Task ChooseAsync(string label, string option) =>
        page.Field(label).SelectOptionAsync(new SelectOptionValue { Label = option });

    public Task UploadAsync(string label, string name, byte[] content) =>
        page.Field(label).SetInputFilesAsync(new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = content });

    /// <returns>The file's path.</returns>
    public async Task<string> DownloadAsync(string name) =>
        await (await page.RunAndWaitForDownloadAsync(() => page.Link(name).Or(page.Button(name)).ClickAsync())).PathAsync();

    public async Task SeeAsync(params string[] texts)
    {
        foreach (var text in texts)
        {
            await Expect(page.GetByRole(AriaRole.Main)).ToContainTextAsync(text, new() { UseInnerText = true });
        }
    }

    public async Task InspectAsync(string name) => Assert.Empty(await page.FindFaultsAsync($"year-{name}", View.DarkPhone));

    private async Task PickAsync(string button, string list, string entry)
    {
        await page.Button(button).ClickAsync();
        await page.GetByRole(AriaRole.Navigation, new() { Name = list }).GetByText(entry, new() { Exact = true }).ClickAsync();
        await page.WaitForLoadStateAsync();
    }
}
