using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Reports.Pages;

internal sealed class BirthDatesModel : MilaPage
{
    public const int Shown = 200;

    public override Permission Permission => FeePermissions.ReadAll;

    public int Count { get; private set; }

    public IReadOnlyList<BilledMember> First { get; private set; } = [];

    public bool HasField { get; private set; }

    protected override async Task LoadAsync()
    {
        (Count, First) = await AskAsync(new ListMissingBirthDates(Shown));
        HasField = await AskAsync(new GetBirthDateField()) is not null;
    }
}
