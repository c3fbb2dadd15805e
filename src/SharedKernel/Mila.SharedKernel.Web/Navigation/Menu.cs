using Microsoft.AspNetCore.Http;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.SharedKernel.Web.Navigation;

public interface IMenuSource : IExtension
{
    IEnumerable<MenuItem> Items { get; }
}

/// <param name="Icon">A Tabler icon's name.</param>
public sealed record MenuItem(MenuArea Area, int Order, Phrase Label, string Url, string Icon, Permission Permission);

public enum MenuArea
{
    Main,
    Administration,

    /// <summary>A section of the settings: a tab above each settings page.</summary>
    Settings,

    /// <summary>About the signed-in user, at the foot of the menu.</summary>
    Account,

    /// <summary>A section of the user's profile: a tab above each profile page.</summary>
    Profile,
}

/// <summary>The menu as far as the actor may follow it. Of an area's items with one label, the first counts.</summary>
public sealed class Menu(IEnumerable<IMenuSource> sources, ActorContext actors)
{
    private readonly Lazy<MenuItem[]> _items = new(() =>
    [
        .. sources.SelectMany(source => source.Items)
            .Where(item => actors.May(item.Permission))
            .OrderBy(item => item.Order)
            .DistinctBy(item => (item.Area, item.Label.Template)),
    ]);

    public IReadOnlyList<MenuItem> In(MenuArea area) => [.. _items.Value.Where(item => item.Area == area)];

    /// <summary>
    /// The item of these areas that leads closest to <paramref name="path"/>. Of two, a tab comes before the entry that opens it.
    /// </summary>
    public MenuItem? Leading(PathString path, params MenuArea[] areas) => _items.Value
        .Where(item => areas.Contains(item.Area) && (path == item.Url || path.StartsWithSegments(item.Url)))
        .MaxBy(item => (item.Url.Length, item.Area));
}
