using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Api;

namespace Mila.Bookkeeping.Entries.Api;

internal sealed class AccountRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/books/accounts", async (ApiCall call) =>
        {
            var accounts = await call.SendAsync(new ListAccounts());
            return new ApiList<AccountJson>(accounts.Count, [.. accounts.Select(standing => AccountJson.Of(standing, call.Translator))]);
        });
        api.MapPost("/books/accounts", async (AccountInput input, ApiCall call) =>
        {
            var id = await call.SendAsync(new SaveAccount(null, input));
            return ApiCall.Created($"/books/accounts/{id}", await ReadAsync(id, call));
        });

        var one = api.MapGroup("/books/accounts/{id:guid}").TaggedBy(ReadAsync);
        one.MapGet("", ReadAsync);
        one.MapPatch("", async (Guid id, AccountInput input, ApiCall call) =>
            await ReadAsync(await call.SendAsync(new SaveAccount(id, input)), call));

        api.MapGet("/books/categories", async (ApiCall call) =>
        {
            List<CategoryJson> categories =
                [.. (await call.SendAsync(new GetBooks())).Categories.All.Select(category => CategoryJson.Of(category, call.Translator))];
            return new ApiList<CategoryJson>(categories.Count, categories);
        });
    }

    private static async Task<AccountJson> ReadAsync(Guid id, ApiCall call) =>
        (await call.SendAsync(new ListAccounts())).FirstOrDefault(standing => standing.Account.Id == id) is { } found
            ? AccountJson.Of(found, call.Translator)
            : throw new RuleViolationException(Account.NotFound);
}

/// <param name="Findings">Where the books and the statements part.</param>
internal sealed record AccountJson(
    Guid Id,
    string Name,
    string? Iban,
    decimal OpeningBalance,
    AccountKind Kind,
    string Number,
    decimal Balance,
    IReadOnlyList<string> Findings)
{
    public static AccountJson Of(AccountStanding standing, Translator translator) => new(
        standing.Account.Id,
        translator[standing.Account.Name],
        standing.Account.Iban,
        standing.Account.OpeningBalance,
        standing.Account.Kind,
        standing.Account.Number,
        standing.Balance,
        [.. standing.Findings.Select(finding => translator[finding.Text])]);
}

internal sealed record CategoryJson(Guid Id, string Name, string Number, int Sphere, CategoryKind Kind)
{
    public static CategoryJson Of(Category category, Translator translator) =>
        new(category.Id, translator[category.Name], category.Number, (int)category.Sphere, category.Kind);
}
