using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Membership.Demo;

/// <summary>The statutes for all and minutes for the staff, a form and a proof for the demo's member, and one signed mandate.</summary>
internal sealed class DemoDocuments(ISender sender, MemberAccess access, DocumentReader reader, LetterWriter letters) : IDemoData
{
    public int Order => 62;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var member = await access.InScopeOf(MemberPermissions.Read).Members
            .OrderBy(each => each.UserId == null)
            .ThenBy(each => each.Id)
            .Select(each => each.Id)
            .FirstAsync(cancellation);
        await UploadAsync(DocumentKind.Club, null, "Satzung", isShared: true);
        await UploadAsync(DocumentKind.Club, null, "Beitragsordnung", isShared: true);
        await UploadAsync(DocumentKind.Club, null, "Protokoll der Vorstandssitzung", isShared: false);
        await UploadAsync(DocumentKind.Member, member, "Aufnahmeantrag", isShared: true);
        await UploadAsync(DocumentKind.Member, member, "Studienbescheinigung", isShared: false);
        foreach (var id in club.MemberIds)
        {
            if (await reader.FindMandateAsync(id, cancellation) is not null)
            {
                await UploadAsync(DocumentKind.Mandate, id, "SEPA-Mandat", isShared: false);
                break;
            }
        }

        async Task UploadAsync(DocumentKind kind, Guid? personId, string title, bool isShared)
        {
            var pdf = letters.WriteToKeep(Languages.German, new([], title, [new("Dieses Dokument ist ein Beispiel.")]));
            await sender.Send(new AddDocuments(kind, personId, [IncomingFile.Of($"{title}.pdf", pdf)], isShared), cancellation);
        }
    }
}
