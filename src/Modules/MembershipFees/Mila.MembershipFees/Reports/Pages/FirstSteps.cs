using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.MembershipFees.Reports.Pages;

internal sealed class SetUpFeesStep(ISender sender) : IFirstStep
{
    private const int Order = 30;

    public Permission Permission => FeePermissions.ManageTypes;

    public async Task<FirstStep?> DescribeAsync(CancellationToken cancellation)
    {
        var hasTypes = (await sender.Send(new ListFeeTypes(), cancellation)).Value.Count > 0;
        return hasTypes && await HasNobodyAFeeAsync(cancellation)
            ? new(
                Order,
                Phrase.Of("Assign a fee type"),
                Phrase.Of("No member has a fee type yet, so nothing is billed."),
                "/fee-types",
                IsDone: false)
            : new(
                Order,
                Phrase.Of("Create a fee type"),
                Phrase.Of("What does membership cost, and how often? Mila then bills each cycle by itself."),
                "/fee-types/new",
                hasTypes);
    }

    // A club that has had payments is spared the count on every visit.
    private async Task<bool> HasNobodyAFeeAsync(CancellationToken cancellation) =>
        !(await sender.Send(new HasPayments(), cancellation)).Value
        && (await sender.Send(new CountMembersByFeeType(), cancellation)).Value is { ByType.Count: 0, WithoutType: > 0 };
}

/// <summary>The last step of a club that does not debit.</summary>
internal sealed class SeeWhoOwesStep(ISender sender) : IFirstStep
{
    public Permission Permission => FeePermissions.ManageTypes;

    public async Task<FirstStep?> DescribeAsync(CancellationToken cancellation) => new(
        50,
        Phrase.Of("See who owes"),
        Phrase.Of("Find the open fees, and mark the first one as paid."),
        "/members?owes=true",
        (await sender.Send(new HasPayments(), cancellation)).Value)
    {
        IsFallback = true,
    };
}
