using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Mila.Vereinfacht.Domain;
using Mila.Vereinfacht.Infrastructure;

namespace Mila.Vereinfacht.Application;

internal sealed record TestConnection : IQuery<Unit>
{
    public Permission Permission => VereinfachtPermissions.Manage;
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
