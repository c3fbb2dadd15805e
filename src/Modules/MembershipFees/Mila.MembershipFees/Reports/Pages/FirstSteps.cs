using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.MembershipFees.Reports.Pages;

internal sealed class CreateFeeTypeStep(ISender sender) : IFirstStep
{
    public Permission Permission => FeePermissions.ManageTypes;

    public async Task<FirstStep> DescribeAsync(CancellationToken cancellation) => new(
        10,
        Phrase.Of("Create a fee type"),
        Phrase.Of("What does membership cost, and how often? Mila then bills each cycle by itself."),
        "/fee-types/new",
        (await sender.Send(new ListFeeTypes(), cancellation)).Value.Count > 0);
}

internal sealed class SeeWhoOwesStep(ISender sender) : IFirstStep
{
    public Permission Permission => FeePermissions.ManageTypes;

    public async Task<FirstStep> DescribeAsync(CancellationToken cancellation) => new(
        30,
        Phrase.Of("See who owes"),
        Phrase.Of("Find the open fees, and mark the first one as paid."),
        "/members?owes=true",
        (await sender.Send(new HasPayments(), cancellation)).Value);
}
