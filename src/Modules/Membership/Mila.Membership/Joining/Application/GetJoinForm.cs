using Mila.Mail.Contracts;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Joining.Application;

/// <summary>Not found while the form is off, or while no confirmation could be mailed.</summary>
internal sealed record GetJoinForm : IQuery<JoinForm>
{
    public Permission Permission => JoinPermissions.Apply;
}

/// <summary>The fields that the club can put on the form, each with its present use.</summary>
internal sealed record ListJoinFields : IQuery<List<JoinField>>
{
    public Permission Permission => SettingsPermissions.Manage;
}

internal sealed class GetJoinFormHandler(
    Definitions definitions, ISettings settings, IMailQueue queue, IEnumerable<IJoinCosts> costs, Translator translator)
    : IHandler<GetJoinForm, JoinForm>, IHandler<ListJoinFields, List<JoinField>>
{
    public async Task<Result<JoinForm>> Handle(GetJoinForm request, CancellationToken cancellationToken)
    {
        if (!settings.Get(JoinSettings.Enabled) || !queue.CanDeliver)
        {
            return Error.NotFound(Phrase.Of("This club takes no join requests online at the moment."));
        }

        var offered = (await definitions.GroupsAsync(cancellationToken))
            .Where(group => settings.Get(JoinSettings.Groups).Contains(group.Id.ToString()))
            .Select(group => new GroupName(group.Id, group.Name))
            .ToList();
        var showsCosts = settings.Get(JoinSettings.AlwaysShowCosts) || settings.Get(JoinSettings.Family) || offered.Count > 0;
        foreach (var each in costs)
        {
            showsCosts = showsCosts || await each.OffersChoicesAsync(cancellationToken);
        }

        var fields = await definitions.FieldsAsync(cancellationToken);
        var asked = (await ChoosableAsync(cancellationToken))
            .Where(each => each.Use != FieldUse.Hidden && each.Custom?.IsAskedOf(offered.Select(group => group.Id)) != false);
        return new JoinForm(
            [.. JoinForm.AlwaysAsked, .. asked],
            settings.Get(JoinSettings.Introduction),
            TypedText.Lines(settings.Get(JoinSettings.PrivacyText))
                ?? translator["The club stores what you enter here to decide on your request and to manage your membership."])
        {
            Groups = offered,
            TakesRelatives = settings.Get(JoinSettings.Family),
            ShowsCosts = showsCosts,
            BirthField = fields.FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate && !field.StaffOnly),
        };
    }

    public async Task<Result<List<JoinField>>> Handle(ListJoinFields request, CancellationToken cancellationToken) =>
        await ChoosableAsync(cancellationToken);

    private async Task<List<JoinField>> ChoosableAsync(CancellationToken cancellation) =>
    [
        .. JoinForm.Choosable(
            await definitions.FieldsAsync(cancellation), settings.Get(JoinSettings.Fields), settings.Get(JoinSettings.RequiredFields)),
    ];
}
