using MediatR;
using Mila.Audit.Application;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Audit.Pages;

internal sealed class AuditMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
        [new(MenuArea.Administration, 90, Phrase.Of("Audit log"), "/audit", "history", HistoryPermissions.Read)];
}

internal sealed class HistoryView(ISender sender) : IHistoryView
{
    public async Task<Fragment> LoadAsync(Guid subjectId, CancellationToken cancellation) =>
        new("/Pages/_History.cshtml", (await sender.Send(new SearchLog(new(), SubjectId: subjectId), cancellation)).Value);
}

internal static class TopicWords
{
    public static Phrase Label(this Topic topic) => topic switch
    {
        Topic.Members => Phrase.Of("Members"),
        Topic.Fees => Phrase.Of("Fees"),
        Topic.Payments => Phrase.Of("Payments"),
        Topic.Users => Phrase.Of("Users and roles"),
        Topic.SignIns => Phrase.Of("Sign-ins"),
        Topic.Settings => Phrase.Of("Settings"),
        _ => Phrase.Of("Exports"),
    };
}
