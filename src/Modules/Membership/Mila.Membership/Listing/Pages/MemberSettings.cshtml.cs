using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Listing.Application;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Listing.Pages;

internal sealed class MemberSettingsModel(ISettings settings) : MilaPage
{
    public override Permission Permission => SettingsPermissions.Manage;

    [BindProperty]
    public string? EmailPolicy { get; set; }

    [BindProperty]
    public bool FutureJoinDates { get; set; }

    [BindProperty]
    public string[] Columns { get; set; } = [];

    public IReadOnlyList<ListColumn> Offered { get; private set; } = [];

    public async Task OnGetAsync()
    {
        EmailPolicy = settings.Get(MemberSettings.EmailPolicy).WireName();
        Columns =
        [
            .. (await AskAsync(new GetListColumns()))
                .Where(column => column.Use.HasFlag(ColumnUse.ShownAtFirst))
                .Select(column => column.Key),
        ];
    }

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        SettingsFromForm(
            (MemberSettings.EmailPolicy, EmailPolicy),
            (MemberSettings.FutureJoinDates, FutureJoinDates),
            (MemberSettings.FieldVisibility, string.Join(',', Columns))),
        "/settings/members",
        Phrase.Of("The settings are saved."));

    protected override async Task LoadAsync() =>
        Offered = [
            .. (await AskAsync(new GetListColumns())).Where(column => column.Field is null && column.Use.HasFlag(ColumnUse.Offered)),
        ];
}
