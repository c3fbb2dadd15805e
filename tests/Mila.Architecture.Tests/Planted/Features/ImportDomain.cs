using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Application;
using Mila.Membership.Infrastructure;

namespace Mila.Membership.Import.Domain.Planted;

internal sealed record ImportRuleWithRequest(UndoImport Request);

internal sealed record ImportRuleWithContext(MembershipDbContext Database);

internal static class ImportRuleWithQuery
{
    public static async Task<bool> IsTakenAsync(IQueryable<string> names) => await names.AnyAsync();
}
