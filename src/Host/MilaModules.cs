using Mila.Accounts;
using Mila.Audit;
using Mila.Authorization;
using Mila.Bookkeeping;
using Mila.Mail;
using Mila.Membership;
using Mila.MembershipFees;
using Mila.Payments;
using Mila.SharedKernel.Files;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Operations;
using Mila.SharedKernel.Web;
using Mila.Vereinfacht;

namespace Mila.Host;

internal static class MilaModules
{
    /// <summary>In the order in which their schemas are migrated.</summary>
    public static Composition All { get; } = Compose(
    [
        new AuditModule(),
        new MailModule(),
        new AccountsModule(),
        new AuthorizationModule(),
        new MembershipModule(),
        new MembershipFeesModule(),
        new PaymentsModule(),
        new BookkeepingModule(),
        new VereinfachtModule(),
    ]);

    public static Composition Compose(IReadOnlyList<IModule> modules) => new(
        modules,
        typeof(FileServices).Assembly,
        typeof(OperationServices).Assembly,
        typeof(WebKernel).Assembly,
        typeof(MilaModules).Assembly);
}
