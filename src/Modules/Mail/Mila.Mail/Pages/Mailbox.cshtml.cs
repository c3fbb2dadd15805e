using Mila.Mail.Application.Demo;
using Mila.Mail.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Mail.Pages;

internal sealed class MailboxModel : MilaPage
{
    public override Permission Permission => MailPermissions.ReadDemoMailbox;

    public Paged<DemoMail> Mails { get; private set; } = null!;

    public static bool IsLink(string line) => Uri.TryCreate(line, UriKind.Absolute, out var url) && url.Scheme is "http" or "https";

    protected override async Task LoadAsync() => Mails = await AskAsync(new ReadDemoMailbox(Request.Paging() with { PageSize = 10 }));
}
