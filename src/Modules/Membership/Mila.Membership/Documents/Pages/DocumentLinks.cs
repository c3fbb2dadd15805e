using Mila.Membership.Documents.Domain;

namespace Mila.Membership.Documents.Pages;

internal static class DocumentLinks
{
    /// <summary>The page that takes uploads.</summary>
    public static string PageUrl(this DocumentPlace place) => place.Kind switch
    {
        DocumentKind.Club => "/documents",
        DocumentKind.Member => $"{place.Person!.Url}/documents",
        _ => $"{place.Person!.Url}/mandate/documents",
    };

    /// <summary>Where to go on after a change.</summary>
    public static string ListUrl(this DocumentPlace place) =>
        place.Kind == DocumentKind.Member ? $"{place.Person!.Url}?tab=documents" : place.PageUrl();
}
