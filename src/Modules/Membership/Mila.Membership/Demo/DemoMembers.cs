using MediatR;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Membership.Demo;

internal sealed class DemoMembers(ISender sender, MemberRegister register, UnitOfWork unitOfWork) : IDemoData
{
    private static readonly string[] GroupNames = ["Vorstand", "Handball", "Turnen", "Tennis", "Schwimmen", "Jugend"];
    private static readonly string[] Genders = ["weiblich", "männlich", "divers"];

    public int Order => 20;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        await sender.Send(new ChangeSettings((MemberSettings.EmailPolicy, EmailPolicy.OptionalShared.WireName())), cancellation);
        var fields = new DemoFields(
            await AddAsync(new() { Name = "Geburtsdatum", Type = FieldType.Date, Meaning = FieldMeaning.BirthDate }),
            await AddAsync(new() { Name = "Geschlecht", Type = FieldType.Choice, Meaning = FieldMeaning.Gender, Choices = Genders }),
            await AddAsync(new() { Name = "Telefon", Meaning = FieldMeaning.Phone }),
            await AddAsync(new() { Name = "Fotoerlaubnis", Type = FieldType.Boolean }),
            await AddAsync(new() { Name = "Schlüsselnummer", Type = FieldType.Integer, StaffOnly = true }));
        List<Guid> groups = [];
        foreach (var name in GroupNames)
        {
            groups.Add((await sender.Send(new SaveGroup(null, new(name)), cancellation)).Value.Id);
        }

        var rules = await register.CurrentRulesAsync(cancellation);
        var people = new DemoFamilies(club.Random, rules.Today, fields, groups).People().Take(club.MemberCount);
        foreach (var chunk in people.Select(data => Member.Create(data, rules).Value).Chunk(2000))
        {
            await register.AddAsync(chunk, cancellation);
            unitOfWork.Clear();
            club.MemberIds.AddRange(chunk.Select(member => member.Id));
        }

        async Task<Guid> AddAsync(CustomFieldInput field) =>
            (await sender.Send(new SaveCustomField(null, field with { ShowInOverview = false }), cancellation)).Value.Id;
    }
}
