using MediatR;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Membership.Demo;

/// <summary>An open join form with two requests, a mailing to the board and a draft to everyone.</summary>
internal sealed class DemoJoiningAndMailings(ISender sender, MembershipDbContext database, Definitions definitions, ClubClock clock)
    : IDemoData
{
    private const string Privacy = "Wir speichern Ihre Angaben, um über Ihren Antrag zu entscheiden und Ihre Mitgliedschaft zu verwalten.";

    private const string Invitation = """
        Guten Tag {{name}},

        wir laden Sie herzlich zur **Mitgliederversammlung** ins Vereinsheim ein.

        1. Bericht des Vorstands
        2. Kassenbericht
        3. Wahlen

        Mit sportlichen Grüßen
        Der Vorstand
        """;

    public int Order => 60;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var birthDate = (await definitions.FieldsAsync(cancellation)).Single(custom => custom.Meaning == FieldMeaning.BirthDate).Path;
        var groups = await definitions.GroupsAsync(cancellation);
        var departments = groups.Where(group => group.Name is not ("Vorstand" or "Jugend"));
        await sender.Send(
            new ChangeSettings(
                (JoinSettings.Enabled, "true"),
                (JoinSettings.Family, "true"),
                (JoinSettings.Groups, string.Join(',', departments.Select(group => group.Id))),
                (JoinSettings.RequiredFields, birthDate),
                (JoinSettings.Introduction, "Schön, dass Sie mitmachen möchten!"),
                (JoinSettings.PrivacyText, Privacy)),
            cancellation);

        var former = (await sender.Send(new GetMember(club.MemberIds[0]), cancellation)).Value.Data;
        AddRequest("Jule", "Wiesner", "jule.wiesner@example.org");
        AddRequest(former.FirstName!, former.LastName!, "neue.adresse@example.org");

        var board = groups[0].Id;
        var note = new SaveMailing(null, "Vorstandssitzung", "Hallo {{first_name}},\n\nwir treffen uns am Montag um 19 Uhr.")
        {
            GroupId = board,
        };
        var noteId = (await sender.Send(note, cancellation)).Value;
        if ((await sender.Send(new PreviewMailing(noteId, 0), cancellation)).Value.Recipients.Members > 0)
        {
            await sender.Send(new SendMailing(noteId), cancellation);
        }

        await sender.Send(new SaveMailing(null, "Einladung zur Mitgliederversammlung", Invitation), cancellation);

        void AddRequest(string firstName, string lastName, string email)
        {
            var answers = new Dictionary<string, string>
            {
                ["first_name"] = firstName,
                ["last_name"] = lastName,
                ["email"] = email,
                [birthDate] = "1994-05-17",
            };
            database.Add(JoinRequest.Submit(answers, Privacy, SecretToken.New(), "demo", clock.Now)).Entity.Confirm(clock.Now);
        }
    }
}
