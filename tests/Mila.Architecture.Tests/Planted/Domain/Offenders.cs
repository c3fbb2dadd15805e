using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace Mila.Planted.Domain;

internal static class RuleWithQuery
{
    public static async Task<bool> IsTakenAsync(IQueryable<string> names) => await names.AnyAsync();
}

internal sealed record RecordWithUpload(IFormFile Photo);
