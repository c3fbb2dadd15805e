using Mila.Membership.Contracts;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;

namespace Mila.Testing;

internal static class TestHouseholds
{
    public static Task<Guid> AddContactAsync(this TestClub club, string name = "Oma Brandhoff", string? email = null) =>
        club.SendAsync(new SaveContact(null, new() { FirstName = name.Split(' ')[0], LastName = name.Split(' ')[^1], Email = email }));

    public static HouseholdInput Input(Guid payer, Guid[] adults, Guid[] children, string name = "Brandhoff") => new(
        name,
        payer,
        new([
            .. adults.Select(id => new HouseholdMemberInput(id, HouseholdRole.Adult)),
            .. children.Select(id => new HouseholdMemberInput(id, HouseholdRole.Child)),
        ]));

    public static Task<Guid> AddHouseholdAsync(this TestClub club, Guid payer, Guid[] adults, Guid[] children, string name = "Brandhoff") =>
        club.SendAsync(new SaveHousehold(null, Input(payer, adults, children, name)));
}
