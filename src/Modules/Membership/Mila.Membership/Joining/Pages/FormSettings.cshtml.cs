using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Joining.Application;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Joining.Pages;

internal sealed class FormSettingsModel(IEnumerable<IJoinSection> sections, ISettings settings) : MilaPage
{
    public override Permission Permission => SettingsPermissions.Manage;

    [BindProperty]
    public bool Enabled { get; set; }

    [BindProperty]
    public string? Introduction { get; set; }

    [BindProperty]
    public string? PrivacyText { get; set; }

    [BindProperty]
    public bool Family { get; set; }

    [BindProperty]
    public bool AlwaysShowCosts { get; set; }

    [BindProperty]
    public string[] GroupIds { get; set; } = [];

    public IReadOnlyList<GroupName> Groups { get; private set; } = [];

    public List<JoinField> Fields { get; private set; } = [];

    public List<Fragment> Sections { get; } = [];

    public string UseOf(JoinField asked) => IsFormPosted ? Request.Form[asked.Name].ToString() : asked.Use.WireName();

    public async Task<IActionResult> OnPostAsync()
    {
        var byUse = (await AskAsync(new ListJoinFields())).ToLookup(UseOf, asked => asked.Name);
        (Setting, object?)[] changes =
        [
            (JoinSettings.Enabled, Enabled),
            (JoinSettings.Introduction, Introduction),
            (JoinSettings.PrivacyText, PrivacyText),
            (JoinSettings.Groups, JoinSettings.Write(GroupIds)),
            (JoinSettings.Family, Family),
            (JoinSettings.AlwaysShowCosts, AlwaysShowCosts),
            (JoinSettings.Fields, JoinSettings.Write(byUse[FieldUse.Optional.WireName()])),
            (JoinSettings.RequiredFields, JoinSettings.Write(byUse[FieldUse.Required.WireName()])),
            .. sections.SelectMany(section => section.Settings).Select(setting => (setting, (object?)Request.Form[setting.Key].ToString())),
        ];
        return await SubmitAsync(SettingsFromForm(changes), "/settings/join-form", Phrase.Of("The settings are saved."));
    }

    protected override async Task LoadAsync()
    {
        Fields = await AskAsync(new ListJoinFields());
        Groups = await AskAsync(new GetGroupNames());
        GroupIds = IsFormPosted ? GroupIds : settings.Get(JoinSettings.Groups);
        foreach (var section in sections.OrderBy(section => section.Order))
        {
            if (await section.LoadSettingsAsync(Cancellation) is { } fragment)
            {
                Sections.Add(fragment);
            }
        }
    }
}
