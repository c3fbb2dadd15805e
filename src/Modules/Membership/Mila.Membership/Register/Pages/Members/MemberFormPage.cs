using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Members;

/// <summary>What the pages for a new member and for an existing one share.</summary>
internal abstract class MemberFormPage : MilaPage
{
    public MemberForm Form { get; protected set; } = null!;

    /// <summary>Members who correct their own data get only the fields that they may change.</summary>
    public bool MayUpdateStaffData => Actor.May(MemberPermissions.UpdateStaffData);

    /// <summary>Whether the member signs in with their address, and the actor may therefore not change it.</summary>
    public bool IsAddressLocked { get; protected set; }

    protected async Task<MemberForm> EmptyFormAsync() =>
        new([], await AskAsync(new ListCustomFields()), MayUpdateStaffData ? await AskAsync(new ListGroups()) : []);
}
