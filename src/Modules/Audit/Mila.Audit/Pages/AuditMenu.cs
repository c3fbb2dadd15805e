using Mila.SharedKernel.History;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Audit.Pages;

internal sealed class AuditMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
        [new(MenuArea.Administration, 90, Phrase.Of("Audit log"), "/audit", "history", HistoryPermissions.Read)];
}
