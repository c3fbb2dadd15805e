using Microsoft.EntityFrameworkCore;
using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Offices.Application;

/// <param name="Day">Null for everyone who ever held one.</param>
internal sealed record ListOffices(DateOnly? Day = null, string? Title = null) : IQuery<IReadOnlyList<HeldOffice>>
{
    public Permission Permission => OfficePermissions.ReadAll;
}

internal sealed record ListOfficesOfMember(Guid MemberId) : IQuery<IReadOnlyList<HeldOffice>>, IAboutMember
{
    public Permission Permission => OfficePermissions.Read;
}

/// <summary>The titles in use, each once.</summary>
/// <param name="Kind">Null for both.</param>
internal sealed record ListOfficeTitles(OfficeKind? Kind = null) : IQuery<IReadOnlyList<string>>
{
    public Permission Permission => OfficePermissions.ReadAll;
}

/// <param name="MemberId">Null for anybody in the actor's scope.</param>
internal sealed record HasOffices(Guid? MemberId = null) : IQuery<bool>, IReadsThroughScope
{
    public Permission Permission => OfficePermissions.Read;
}

internal sealed class ReadOfficesHandler(OfficeReader reader)
    : IHandler<ListOffices, IReadOnlyList<HeldOffice>>,
        IHandler<ListOfficesOfMember, IReadOnlyList<HeldOffice>>,
        IHandler<ListOfficeTitles, IReadOnlyList<string>>,
        IHandler<HasOffices, bool>
{
    public async Task<Result<IReadOnlyList<HeldOffice>>> Handle(ListOffices request, CancellationToken cancellationToken)
    {
        var all = await reader.LoadAsync(reader.Entries, cancellationToken);
        return all.FindAll(each => (request.Day is not { } day || each.Holder.Holds(each.Data, day))
            && (request.Title is null || each.Data.Title.Equals(request.Title, StringComparison.OrdinalIgnoreCase)));
    }

    public async Task<Result<IReadOnlyList<HeldOffice>>> Handle(ListOfficesOfMember request, CancellationToken cancellationToken) =>
        await reader.LoadAsync(reader.Entries.Where(entry => entry.MemberId == request.MemberId), cancellationToken);

    public async Task<Result<IReadOnlyList<string>>> Handle(ListOfficeTitles request, CancellationToken cancellationToken)
    {
        var titles = await reader.Entries.Where(entry => request.Kind == null || entry.Kind == request.Kind)
            .Select(entry => entry.Title)
            .Distinct()
            .OrderBy(title => title)
            .ToListAsync(cancellationToken);
        return titles.Distinct(StringComparer.OrdinalIgnoreCase).ToList();
    }

    public async Task<Result<bool>> Handle(HasOffices request, CancellationToken cancellationToken) =>
        await reader.Entries.AnyAsync(entry => request.MemberId == null || entry.MemberId == request.MemberId, cancellationToken);
}
