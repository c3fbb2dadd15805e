using System.Text;
using FolkerKinzel.VCards;
using FolkerKinzel.VCards.Enums;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Listing.Application.Export;

/// <summary>Members as contacts, in vCard 3.0, which every phone and mail program reads.</summary>
internal static class VCards
{
    public static async Task WriteAsync(
        IAsyncEnumerable<MemberRecord> members, IReadOnlyList<CustomField> fields, Stream output, CancellationToken cancellation)
    {
        await foreach (var chunk in members.Chunk(200).WithCancellation(cancellation))
        {
            var cards = Vcf.AsString(chunk.Select(member => CardOf(member, fields)), VCdVersion.V3_0);
            await output.WriteAsync(Encoding.UTF8.GetBytes(cards), cancellation);
        }
    }

    private static VCard CardOf(MemberRecord member, IReadOnlyList<CustomField> fields)
    {
        var data = member.Data;
        var card = VCardBuilder.Create(setContactID: false)
            .ContactID.Set(member.Id)
            .DisplayNames.Add(data.DisplayName)
            .NameViews.Add(NameBuilder.Create().AddSurname(data.LastName).AddGiven(data.FirstName).Build())
            .EMails.Add(data.Email)
            .Phones.Add(Meaning(FieldMeaning.Phone));
        if ((data.Street ?? data.City) is not null)
        {
            card.Addresses.Add(AddressBuilder.Create()
                .AddStreet(data.StreetLine())
                .AddPostalCode(data.PostalCode)
                .AddLocality(data.City)
                .AddCountry(Countries.NameOf(data.Country!, Languages.Current))
                .Build());
        }

        if (Meaning(FieldMeaning.BirthDate) is { } born)
        {
            card.BirthDayViews.Add((DateOnly)CustomValue.Typed(born, FieldType.Date));
        }

        return card.VCard;

        string? Meaning(FieldMeaning meaning) =>
            fields.FirstOrDefault(field => field.Meaning == meaning) is { } field ? data.CustomValues.GetValueOrDefault(field.Id) : null;
    }
}
