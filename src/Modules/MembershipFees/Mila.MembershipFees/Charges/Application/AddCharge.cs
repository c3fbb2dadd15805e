using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Charges.Application;

/// <summary>The same charge for each of the members, or for none.</summary>
/// <returns>The charges' ids.</returns>
internal sealed record AddCharge(IReadOnlyList<Guid> MemberIds, ChargeInput Input) : ICommand<IReadOnlyList<Guid>>
{
    public Permission Permission => FeePermissions.Write;

    public WriteLock Lock => MemberIds is [var only] ? WriteLock.OneRecord(only) : WriteLock.Everything;
}

/// <summary>What is left out of a change stays as it is.</summary>
/// <param name="DueOn">By default today.</param>
internal sealed record ChargeInput(
    Optional<string?> Text = default,
    decimal? Amount = null,
    Optional<decimal?> Quantity = default,
    Optional<decimal?> UnitPrice = default,
    DateOnly? DueOn = null)
{
    /// <summary>Suspended waives it. Paid records a payment of the rest.</summary>
    public ItemStatus? Status { get; init; }

    /// <summary>In all. The difference is booked as a payment, or taken back.</summary>
    public decimal? PaidAmount { get; init; }

    public ChargeDetails Over(ChargeDetails current)
    {
        var stated = current with { Text = Text.Or(current.Text), DueOn = DueOn ?? current.DueOn };
        var (quantity, unitPrice) = (Quantity.Or(current.Quantity), UnitPrice.Or(current.UnitPrice));
        var changesFactors = quantity != current.Quantity || unitPrice != current.UnitPrice;
        var changesAmount = Amount is not null && Amount != current.Amount;
        if (changesFactors)
        {
            // An amount that was only sent back as it had been read gives way to the new product.
            var hasFactors = quantity is not null || unitPrice is not null;
            var amount = hasFactors && !changesAmount ? null : Amount ?? current.Amount;
            return stated with { Quantity = quantity, UnitPrice = unitPrice, Amount = amount };
        }

        return changesAmount ? stated with { Amount = Amount, Quantity = null, UnitPrice = null } : stated;
    }
}

internal sealed class AddChargeHandler(ChargeBooking booking, ClubClock clock) : IHandler<AddCharge, IReadOnlyList<Guid>>
{
    public async Task<Result<IReadOnlyList<Guid>>> Handle(AddCharge request, CancellationToken cancellationToken)
    {
        var input = request.Input;
        if (input.Status is not (null or ItemStatus.Unpaid) || input.PaidAmount is not (null or 0))
        {
            return Error.Invalid(
                "status", "new_charge_is_open", Phrase.Of("A new charge is unpaid. Make it first, then record its payment."));
        }

        var details = input.Over(new(null, null, clock.Today)).Check();
        if (details.Failed)
        {
            return details.Errors.ToList();
        }

        var charges = request.MemberIds.Distinct().Select(memberId => Charge.Typed(memberId, details.Value)).ToList();
        return (await booking.AddAsync(charges, cancellationToken)).Map<IReadOnlyList<Guid>>(_ => charges.ConvertAll(charge => charge.Id));
    }
}
