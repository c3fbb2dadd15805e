using System.Text.Json;
using MediatR;
using Mila.Membership.Privacy.Domain;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Json;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Privacy.Application;

/// <summary>All that every module holds on a member: a letter to read (GDPR Art. 15) or JSON to take along (Art. 20).</summary>
internal sealed record ExportPersonalData(Guid MemberId, bool AsJson) : IQuery<Download>, IAboutMember
{
    /// <summary>Gives a ZIP that holds their documents too.</summary>
    public bool WithFiles { get; init; }

    public Permission Permission => PrivacyPermissions.Export;
}

internal sealed record ExportContactData(Guid ContactId, bool AsJson) : IQuery<Download>
{
    /// <summary>Gives a ZIP that holds their documents too.</summary>
    public bool WithFiles { get; init; }

    public Permission Permission => PrivacyPermissions.ExportContact;
}

internal sealed class ExportPersonalDataHandler(
    ISender sender,
    MemberReader reader,
    People people,
    IEnumerable<IPersonalData> shares,
    ActorContext actors,
    LetterWriter letters,
    Translator translator,
    ISettings settings,
    ClubClock clock) : IHandler<ExportPersonalData, Download>, IHandler<ExportContactData, Download>
{
    private bool WithStaffNotes => actors.May(MemberPermissions.ReadStaffData);

    public async Task<Result<Download>> Handle(ExportPersonalData request, CancellationToken cancellationToken)
    {
        if (await reader.LoadAsync([request.MemberId], cancellationToken) is not [var member])
        {
            return MemberErrors.NotFound;
        }

        var data = member.Data;
        var known = new Person(member.Id, member.UserId, data.FirstName, data.LastName, data.Email);
        var person = await people.WithFormerUsersAsync(known, cancellationToken);
        var export = await WriteAsync(
            person, new(data.DisplayName, data.StreetLine(), data.PostalCode, data.City, data.Country!), request.AsJson, cancellationToken);
        return request.WithFiles ? await PackAsync(person, export, cancellationToken) : export;
    }

    public async Task<Result<Download>> Handle(ExportContactData request, CancellationToken cancellationToken)
    {
        var contact = (await sender.Send(new GetContact(request.ContactId), cancellationToken)).Value;
        var person = new Person(contact.Id, null, contact.FirstName, contact.LastName, contact.Email);
        var export = await WriteAsync(
            person,
            new(contact.Details.DisplayName, contact.ToAddressee().StreetLine(), contact.PostalCode, contact.City, contact.Country),
            request.AsJson,
            cancellationToken);
        return request.WithFiles ? await PackAsync(person, export, cancellationToken) : export;
    }

    private async Task<Download> PackAsync(Person person, Download export, CancellationToken cancellationToken)
    {
        List<Download> files = [export];
        foreach (var share in shares.OrderBy(share => share.Order))
        {
            files.AddRange(await share.FilesAsync(person, WithStaffNotes, cancellationToken));
        }

        return ZipDownload.Of(Path.ChangeExtension(export.FileName, "zip"), files);
    }

    private async Task<Download> WriteAsync(Person person, PostalAddress address, bool asJson, CancellationToken cancellationToken)
    {
        List<DataSection> sections = [];
        foreach (var share in shares.OrderBy(share => share.Order))
        {
            sections.AddRange(await share.ReadAsync(person, WithStaffNotes, cancellationToken));
        }

        sections.Insert(0, ProcessingNotice.Of(sections, settings));
        var name = $"personal-data-{person.Id}";
        return asJson
            ? Download.Of($"{name}.json", "application/json", ToJson(sections))
            : letters.Write($"{name}.pdf", Languages.Current, [ToLetter(address, sections)]);
    }

    private byte[] ToJson(List<DataSection> sections) => JsonSerializer.SerializeToUtf8Bytes(
        sections.ToDictionary(section => section.Key, section => section.Records.Select(facts =>
            facts.ToDictionary(fact => fact.Key, fact => fact.Value is Phrase words ? translator[words] : fact.Value))),
        WireJson.Options);

    private Letter ToLetter(PostalAddress address, List<DataSection> sections)
    {
        var scope = WithStaffNotes
            ? translator["This is what our member administration holds on you today."]
            : translator["This copy leaves out our internal notes and earlier values. Ask us for a complete one."];
        var rights = translator[
            "You may have your data corrected, erased or restricted, object to its use, and complain to a data protection authority."];
        return new(
            address.Lines(settings.Get(ClubSettings.Country), Languages.Current),
            translator["The data we hold on you"],
            [new($"{scope} {rights}"), .. sections.SelectMany(ToParagraphs)]);
    }

    private IEnumerable<LetterParagraph> ToParagraphs(DataSection section) => section.Records
        .Select(facts => facts.Where(fact => fact.Value is not (null or "")).Select(ToRow).ToList())
        .Where(rows => rows.Count > 0)
        .Select((rows, index) => new LetterParagraph(index == 0 ? translator[section.Title] : "", IsBold: true) { Rows = rows });

    private (string Label, string Value) ToRow(Fact fact) => (
        translator[fact.Label],
        fact.Value is DateTimeOffset at ? clock.Local(at).ToString("g", Languages.Current) : translator[Values.Show(fact.Value)]);
}
