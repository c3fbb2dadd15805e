using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Charges.Application;

/// <summary>All members' charges, the latest due first.</summary>
internal sealed record ListCharges(ItemStatus? Status, Paging Paging) : IQuery<Paged<NamedCharge>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed record NamedCharge(Charge Charge, string MemberName);

/// <summary>Undoes a charge that went to many. If one of them cannot be deleted, none is.</summary>
internal sealed record DeleteCharges(IReadOnlyList<Guid> Ids) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class ListChargesHandler(MembershipFeesDbContext database, LedgerStore ledgers)
    : IHandler<ListCharges, Paged<NamedCharge>>, IHandler<DeleteCharges>
{
    public async Task<Result<Paged<NamedCharge>>> Handle(ListCharges request, CancellationToken cancellationToken)
    {
        var rows =
            from charge in database.Charges.AsNoTracking()
            join member in database.Members on charge.MemberId equals member.MemberId
            where request.Status == null || charge.Status == request.Status
            orderby charge.DueOn descending, charge.Text, member.MemberName, charge.Id
            select new NamedCharge(charge, member.MemberName);
        return await rows.ToPageAsync(request.Paging, cancellationToken);
    }

    public async Task<Result<Unit>> Handle(DeleteCharges request, CancellationToken cancellationToken)
    {
        if (request.Ids is [])
        {
            return Error.Invalid(null, "nothing_selected", Phrase.Of("Please select at least one charge first."));
        }

        var ids = request.Ids.ToHashSet();
        var memberIds = await ledgers.FindMembersOfItemsAsync([.. ids], cancellationToken);
        return await ledgers.ChangeEachAsync(memberIds, ledger => Delete(ids, ledger), cancellationToken);
    }

    private static Result<Unit> Delete(HashSet<Guid> ids, PayerLedger ledger) =>
        ledger.Items.OfType<Charge>().Where(charge => ids.Contains(charge.Id)).ToList().Select(ledger.Delete).FirstOrDefault(
            each => each.Failed)
        ?? Result.Done;
}
