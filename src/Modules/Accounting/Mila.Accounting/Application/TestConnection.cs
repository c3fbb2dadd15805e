using MediatR;
using Mila.Accounting.Domain;
using Mila.Accounting.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Accounting.Application;

internal sealed record TestConnection : IQuery<Unit>
{
    public Permission Permission => AccountingPermissions.Manage;
}

internal sealed class TestConnectionHandler(VereinfachtClient client, ISettings settings) : IHandler<TestConnection, Unit>
{
    public async Task<Result<Unit>> Handle(TestConnection request, CancellationToken cancellationToken)
    {
        try
        {
            await client.CheckAsync(
                Connection.In(settings) ?? throw new RuleViolationException(QueueAllContacts.NotSetUp), cancellationToken);
            return Result.Done;
        }
        catch (SyncException failure)
        {
            return Error.Invalid(
                failure.Fault == SyncFault.BadKey ? "api_key" : "api_url", failure.Fault.WireName(), failure.Fault.Explain(failure.Detail));
        }
    }
}
