using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Mila.Vereinfacht.Domain;
using Mila.Vereinfacht.Infrastructure;

namespace Mila.Vereinfacht.Application;

/// <summary>A member's sync state, and their receipts as Vereinfacht has them now.</summary>
internal sealed record GetMemberContact(Guid MemberId) : IQuery<MemberContact>
{
    public Permission Permission => VereinfachtPermissions.Read;
}

internal sealed record MemberContact(
    ContactLink Link, string? ContactId, string? Url, IReadOnlyList<Receipt> Receipts, Phrase? ReceiptsFault = null);

internal sealed class GetMemberContactHandler(VereinfachtDbContext database, VereinfachtClient client, ISettings settings)
    : IHandler<GetMemberContact, MemberContact>
{
    public async Task<Result<MemberContact>> Handle(GetMemberContact request, CancellationToken cancellationToken)
    {
        var links = database.Links.AsNoTracking();
        if (await links.SingleOrDefaultAsync(link => link.MemberId == request.MemberId, cancellationToken) is not { } link)
        {
            return MemberErrors.NotFound;
        }

        if (Connection.In(settings) is not { } connection || link.ContactIn(connection) is not { } id)
        {
            return new MemberContact(link, null, null, []);
        }

        var url = settings.Get(VereinfachtSettings.AppUrl) is { Length: > 0 } app
            ? $"{app}/{Languages.Current.Name}/admin/finances/contacts/{Uri.EscapeDataString(id)}"
            : null;
        try
        {
            return new MemberContact(link, id, url, await client.ReceiptsAsync(connection, id, cancellationToken));
        }
        catch (SyncException failure)
        {
            return new MemberContact(link, id, url, [], failure.Fault.Explain(failure.Detail));
        }
    }
}
