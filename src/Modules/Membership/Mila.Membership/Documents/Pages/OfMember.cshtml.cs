using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;

namespace Mila.Membership.Documents.Pages;

/// <summary>What the member's tab shows, on a page that can take its form and show a refusal.</summary>
internal sealed class OfMemberModel : DocumentsPage
{
    [FromRoute]
    public Guid Id { get; set; }

    protected override ListDocuments Listing => new(DocumentKind.Member, Id);
}
