using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Payments.DebitRuns.Pages;

internal sealed class BankAccountStep(ISender sender, ISettings settings) : IFirstStep
{
    public Permission Permission => SettingsPermissions.ManageMoney;

    public async Task<FirstStep?> DescribeAsync(CancellationToken cancellation)
    {
        var (hasIban, hasCreditorId) = (settings.Get(SepaSettings.Iban).Length > 0, settings.Get(SepaSettings.CreditorId).Length > 0);
        var isDone = (hasIban && hasCreditorId)
            || (await sender.Send(new GetDebitProgress(), cancellation)).Value == DebitProgress.NotWanted;

        // A club that takes only cash needs no account.
        return isDone && !hasIban ? null : new(
            40,
            Phrase.Of("Enter the bank details"),
            hasIban && !isDone
                ? Phrase.Of("The creditor id is still missing. Enter it, or tick that the club does not collect by direct debit.")
                : Phrase.Of("The club’s IBAN, and for direct debits its creditor id. If the club does not debit, say so there."),
            "/settings/bank",
            isDone);
    }
}

internal sealed class FirstRunStep(ISender sender) : IFirstStep
{
    // A treasurer may make the run, but cannot take the steps before it.
    public Permission Permission => SettingsPermissions.ManageMoney;

    public async Task<FirstStep?> DescribeAsync(CancellationToken cancellation)
    {
        var progress = (await sender.Send(new GetDebitProgress(), cancellation)).Value;
        return progress == DebitProgress.NotWanted ? null : new(
            50,
            Phrase.Of("Make the first debit run"),
            Phrase.Of("See who is debited, and download the file for your bank."),
            "/debits/new",
            progress == DebitProgress.HasRun);
    }
}
