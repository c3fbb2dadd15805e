using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Contacts;

/// <param name="Id">Null creates the contact.</param>
/// <param name="ExpectedVersion">The version that was edited; null to change whatever is there.</param>
internal sealed record SaveContact(Guid? Id, ContactInput Input, int? ExpectedVersion = null) : ICommand<Guid>
{
    public Permission Permission => MemberPermissions.Manage;
}

/// <summary>What it leaves out stays as it is.</summary>
internal sealed record ContactInput
{
    /// <summary>Ignored, so that a record can be sent back as it was read.</summary>
    public Guid? Id { get; init; }

    public Optional<string?> Organisation { get; init; }

    public Optional<string?> FirstName { get; init; }

    public Optional<string?> LastName { get; init; }

    public Optional<string?> Email { get; init; }

    public Optional<string?> Street { get; init; }

    public Optional<string?> HouseNumber { get; init; }

    public Optional<string?> PostalCode { get; init; }

    public Optional<string?> City { get; init; }

    public Optional<string?> Country { get; init; }

    public ContactDetails Over(ContactDetails current) => current with
    {
        Organisation = Organisation.Or(current.Organisation),
        FirstName = FirstName.Or(current.FirstName),
        LastName = LastName.Or(current.LastName),
        Email = Email.Or(current.Email),
        Street = Street.Or(current.Street),
        HouseNumber = HouseNumber.Or(current.HouseNumber),
        PostalCode = PostalCode.Or(current.PostalCode),
        City = City.Or(current.City),
        Country = Country.Or(current.Country),
    };
}

internal sealed class SaveContactHandler(MembershipDbContext database, Definitions definitions) : IHandler<SaveContact, Guid>
{
    public async Task<Result<Guid>> Handle(SaveContact request, CancellationToken cancellationToken)
    {
        var rules = await definitions.RulesAsync(cancellationToken);
        if (request.Id is null)
        {
            return Contact.Create(request.Input.Over(new()), rules).Map(created => database.Add(created).Entity.Id);
        }

        if (await database.Contacts.FindAsync([request.Id], cancellationToken) is not { } contact)
        {
            return Contact.NotFound;
        }

        if (request.ExpectedVersion is { } expected && expected != contact.Version)
        {
            return DatabaseErrors.Stale;
        }

        return contact.Change(request.Input.Over(contact.Details), rules).Map(_ => contact.Id);
    }
}
