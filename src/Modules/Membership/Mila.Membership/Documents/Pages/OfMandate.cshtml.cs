using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;

namespace Mila.Membership.Documents.Pages;

internal sealed class OfMandateModel : DocumentsPage
{
    [FromRoute]
    public Guid Id { get; set; }

    protected override ListDocuments Listing => new(DocumentKind.Mandate, Id);
}
