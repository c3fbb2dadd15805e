using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Domain;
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

    /// <summary>For a form that does not offer the groups.</summary>
    protected IReadOnlyList<Guid> StoredGroupIds { get; set; } = [];

    /// <summary>Whether the member is in the field's group, if it has one, or has a value all the same.</summary>
    public bool Shows(CustomField field) => IsAsked(field) || TypedText.Lines(Form[field.Path]) is not null;

    public bool IsAsked(CustomField field) => field.IsAskedOf(MayUpdateStaffData ? Form.TickedGroupIds : StoredGroupIds);

    protected async Task<MemberForm> EmptyFormAsync() =>
        new([], await AskAsync(new ListCustomFields()), MayUpdateStaffData ? await AskAsync(new ListGroups()) : []);
}
