using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.MembershipFees.Contracts;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Pipeline;

public sealed class RegistrationTests : ClubTest
{
    [Fact]
    public async Task An_event_handler_that_is_also_an_extension_gets_each_event_once()
    {
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(Actor.Console);

        var handlers = scope.ServiceProvider.GetServices<INotificationHandler<EventBatch<PaymentTakenBack>>>();

        Assert.Single(handlers, handler => handler is IDataRepair);
    }
}
