using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application.Selections;

internal sealed record GetAddresses(IReadOnlyList<Guid> MemberIds) : IQuery<AddressList>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;
}

/// <param name="Recipients">Each address once, with the name of the first member who has it.</param>
internal sealed record AddressList(IReadOnlyList<(string? Name, string Address)> Recipients, int WithoutAddress)
{
    /// <summary>Mail programs and browsers on Windows cut longer links off.</summary>
    private const int MaxLinkLength = 2000;

    /// <summary>How many are left out because they have died.</summary>
    public int Dead { get; init; }

    public string Text => string.Join(", ", Recipients.Select(each =>
        each.Name is null ? each.Address : $"\"{each.Name.Replace(@"\", @"\\").Replace("\"", "\\\"")}\" <{each.Address}>"));

    /// <summary>Null if it would be too long.</summary>
    public string? MailtoLink =>
        $"mailto:?bcc={string.Join(',', Recipients.Select(each => Uri.EscapeDataString(each.Address).Replace("%40", "@")))}"
            is { Length: <= MaxLinkLength } link
            ? link
            : null;
}

internal sealed class GetAddressesHandler(MemberAccess access) : IHandler<GetAddresses, AddressList>
{
    public async Task<Result<AddressList>> Handle(GetAddresses request, CancellationToken cancellationToken)
    {
        var selected = await access.InScopeOf(request.Permission).Members.Where(member => request.MemberIds.Contains(member.Id))
            .OrderBy(member => member.FirstName).ThenBy(member => member.LastName).ThenBy(member => member.Id)
            .Select(member => new { member.FirstName, member.LastName, member.Email, member.EmailKey, member.DiedOn })
            .ToListAsync(cancellationToken);
        var members = selected.FindAll(member => member.DiedOn is null);
        var recipients = members.Where(member => member.Email is not null).DistinctBy(member => member.EmailKey)
            .Select(member => (TypedText.Line($"{member.FirstName} {member.LastName}"), member.Email!));
        return new AddressList([.. recipients], members.Count(member => member.Email is null)) { Dead = selected.Count - members.Count };
    }
}
