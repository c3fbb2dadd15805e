using MediatR;
using Mila.Payments.Banking.Application;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Mandates.Application;

/// <summary>Says whether someone's mandate is used. Others who share it keep their own way.</summary>
internal sealed record SetPaymentWay(Guid MemberId, PaymentWay Way, bool OfContact = false) : ICommand, IAboutMember
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class SetPaymentWayHandler(PaymentsDbContext database, MandateAssigner assigner, ISender sender) : IHandler<SetPaymentWay>
{
    public async Task<Result<Unit>> Handle(SetPaymentWay request, CancellationToken cancellationToken)
    {
        var person = (await sender.AddresseeAsync(request.MemberId, request.OfContact, cancellationToken)).Value;
        if (!(await database.ReadMandatesOfAsync([person.Id], cancellationToken)).TryGetValue(person.Id, out var mandate))
        {
            return GetMandate.None(request.OfContact);
        }

        await assigner.ChangeAsync([new(person.Id, mandate.Data) { Way = request.Way }], cancellationToken);
        return Result.Done;
    }
}
