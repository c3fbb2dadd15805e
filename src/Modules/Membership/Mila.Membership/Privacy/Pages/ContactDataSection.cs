using Mila.Membership.Privacy.Domain;

namespace Mila.Membership.Privacy.Pages;

internal sealed class ContactDataSection : IContactSection
{
    public int Order => 90;

    public Permission Permission => PrivacyPermissions.ExportContact;

    public Task<Fragment?> LoadAsync(Addressee contact, CancellationToken cancellation) =>
        Task.FromResult<Fragment?>(new("/Privacy/Pages/_ContactActions.cshtml", contact));
}
