namespace Mila.Browser.Tests.Support;

public sealed record View(string Device, int Width, ColorScheme Scheme)
{
    public static View DarkPhone { get; } = new("phone", 360, ColorScheme.Dark);

    public static View LightDesktop { get; } = new("desktop", 1280, ColorScheme.Light);

    public static IReadOnlyList<View> All { get; } =
        [DarkPhone, DarkPhone with { Scheme = ColorScheme.Light }, LightDesktop with { Scheme = ColorScheme.Dark }, LightDesktop];

    public override string ToString() => $"{Device}-{Scheme}".ToLowerInvariant();
}
