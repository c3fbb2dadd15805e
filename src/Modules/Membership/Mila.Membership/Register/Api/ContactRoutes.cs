using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.Membership.Register.Api;

internal sealed record ContactJson(
    Guid Id,
    string? Organisation,
    string? FirstName,
    string? LastName,
    string? Email,
    string? Street,
    string? HouseNumber,
    string? PostalCode,
    string? City,
    string? Country)
{
    public static ContactJson Of(Contact contact) => new(
        contact.Id,
        contact.Organisation,
        contact.FirstName,
        contact.LastName,
        contact.Email,
        contact.Street,
        contact.HouseNumber,
        contact.PostalCode,
        contact.City,
        contact.Country);
}

internal sealed class ContactRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/contacts", async (ApiCall call) =>
        {
            var contacts = await call.SendAsync(new ListContacts(new(PageSize: int.MaxValue)));
            return new ApiList<ContactJson>(contacts.Total, contacts.Map(ContactJson.Of).Items);
        });
        api.MapPost("/contacts", async (ContactInput input, ApiCall call) =>
        {
            var id = await call.SendAsync(new SaveContact(null, input));
            return ApiCall.Created($"/contacts/{id}", await ReadAsync(id, call));
        });
        api.MapGet("/contacts/{id:guid}", ReadAsync);
        api.MapPatch("/contacts/{id:guid}", async (Guid id, ContactInput input, ApiCall call) =>
            await ReadAsync(await call.SendAsync(new SaveContact(id, input, call.ExpectedVersion)), call));
        api.MapDelete("/contacts/{id:guid}", (Guid id, ApiCall call) => call.DoAsync(new DeleteContact(id, call.ExpectedVersion)));
    }

    private static async Task<ContactJson> ReadAsync(Guid id, ApiCall call)
    {
        var contact = await call.SendAsync(new GetContact(id));
        call.TagWith(contact.Version);
        return ContactJson.Of(contact);
    }
}
