using MediatR;
using Mila.Accounts.Contracts;
using Mila.Membership.Linking.Application;

namespace Mila.Membership.Linking.Pages;

/// <summary>
/// The linked member on a user's form. The script fills <c>member_id</c>; without it, the typed text must mean one member.
/// </summary>
internal sealed class MemberPicker(ISender sender) : IUserField
{
    public Phrase Label => Phrase.Of("Member");

    public int Order => 20;

    public async Task<IReadOnlyDictionary<Guid, string>> CellsAsync(IReadOnlyList<Guid> userIds, CancellationToken cancellation) =>
        (await sender.Send(new GetLinkedMembers(userIds), cancellation)).Value.ToDictionary(
            member => member.UserId!.Value, member => member.Name);

    public async Task<IReadOnlyList<Guid>> SearchAsync(string text, CancellationToken cancellation) =>
        (await sender.Send(new FindUsersByMember(text), cancellation)).Value;

    public async Task<Fragment> LoadAsync(Guid? userId, IReadOnlyDictionary<string, string> form, CancellationToken cancellation)
    {
        var linked = userId is { } id ? await LinkedToAsync(id, cancellation) : null;
        return new("/Linking/Pages/_Picker.cshtml", new PickerState(
            linked, form.GetValueOrDefault("member") ?? linked?.Name, form.GetValueOrDefault("member_id") ?? linked?.Id.ToString()));
    }

    public async Task SaveAsync(Guid userId, IReadOnlyDictionary<string, string> form, CancellationToken cancellation)
    {
        if (!form.TryGetValue("member", out var typed))
        {
            return;
        }

        var wanted = TypedText.Line(typed) is { } text
            ? await FindAsync(text, form.GetValueOrDefault("member_id"), cancellation)
            : (Guid?)null;
        if (wanted != (await LinkedToAsync(userId, cancellation))?.Id)
        {
            await sender.Send(new UnlinkMember(userId), cancellation);
            if (wanted is not null)
            {
                await sender.Send(new LinkMember(userId, wanted), cancellation);
            }
        }
    }

    private async Task<MemberBrief?> LinkedToAsync(Guid userId, CancellationToken cancellation) =>
        (await sender.Send(new GetLinkedMembers([userId]), cancellation)).Value.SingleOrDefault();

    // A link opens a member's data to the user, so it never rests on a guess of the fuzzy search.
    private async Task<Guid> FindAsync(string text, string? picked, CancellationToken cancellation)
    {
        if (Guid.TryParse(picked, out var id) && (await sender.Send(new GetMembers([id]), cancellation)).Value is [var member]
            && member.Data.DisplayName == text)
        {
            return id;
        }

        var offered = (await sender.Send(new OfferMembers(text, null), cancellation)).Value.Members;
        return
            offered.Where(each => new[] { each.Number, each.Name, each.Email }.Contains(text, StringComparer.OrdinalIgnoreCase)).ToList()
                is [var only]
            ? only.Id
            : throw new RuleViolationException(
                Error.Invalid(
                    "member",
                    "unclear_member",
                    Phrase.Of("“{0}” does not name exactly one unlinked member. Choose from the list, or enter the member number.", text)));
    }
}

internal sealed record PickerState(MemberBrief? Linked, string? Text, string? PickedId);
