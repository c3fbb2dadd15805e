using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Accounts.Pages.Profile;

internal abstract class ProfilePage : MilaPage
{
    public override Permission Permission => AccountPermissions.OwnUser;

    public UserDetails Me { get; private set; } = null!;

    protected override async Task LoadAsync() => Me = await AskAsync(new GetUserDetails(Actor.UserId));
}
