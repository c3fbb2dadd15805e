using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.FeeTypes.Application;

/// <summary>Lets <c>mila settings</c> speak of the default fee type by its name.</summary>
internal sealed class DefaultTypeLookup(MembershipFeesDbContext database) : ISettingLookup
{
    public Setting Setting => FeeSettings.DefaultType;

    public async Task<Result<string>> FindIdAsync(string nameOrId, CancellationToken cancellation) =>
        await FindAsync(nameOrId, cancellation) switch
        {
            null => FeeTypeErrors.Unknown(nameOrId),
            { Archived: true } archived => FeeTypeErrors.Archived(archived),
            var type => $"{type.Id}",
        };

    public async Task<string> FindNameAsync(string id, CancellationToken cancellation) => (await FindAsync(id, cancellation))?.Name ?? "";

    private async Task<FeeType?> FindAsync(string nameOrId, CancellationToken cancellation)
    {
        var (key, id) = (FeeType.KeyOf(nameOrId), Guid.TryParse(nameOrId, out var parsed) ? parsed : default);
        return await database.FeeTypes.AsNoTracking().FirstOrDefaultAsync(type => type.NameKey == key || type.Id == id, cancellation);
    }
}
