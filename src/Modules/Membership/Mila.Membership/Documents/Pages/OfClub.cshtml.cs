using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;

namespace Mila.Membership.Documents.Pages;

internal sealed class OfClubModel : DocumentsPage
{
    protected override ListDocuments Listing => new(DocumentKind.Club) { Search = TypedText.Line(Request.Query["query"]) };
}
