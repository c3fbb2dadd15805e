using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Payments.Demo;

/// <summary>
/// Two in three payers have a mandate, at a bank code that does not exist. A debit run holds the first of them, so that some
/// are left to collect from.
/// </summary>
internal sealed class DemoMandates(ISender sender, MandateAssigner assigner, UnitOfWork unitOfWork, ClubClock clock) : IDemoData
{
    private const int EarlyPayers = 24;

    public int Order => 40;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        await sender.Send(
            new ChangeSettings((SepaSettings.CreditorId, "DE98ZZZ09999999999"), (SepaSettings.Iban, IbanOf(1))), cancellation);
        var payerOf = (await sender.Send(new GetPeopleOfHouseholds(), cancellation)).Value.ToDictionary(one => one.Id, one => one.PayerId);
        var payers = club.MemberIds.Select(id => payerOf.GetValueOrDefault(id, id)).Distinct().Where(_ => club.Random.Next(3) > 0).ToList();
        var early = Math.Min(EarlyPayers, payers.Count / 2);
        await GiveMandatesAsync(payers[..early], club.Random, cancellation);
        var due = new DebitChoice(
            TargetCalendar.OnOrAfter(clock.Today.AddDays(TargetCalendar.NoticeDays)), Name: $"Beiträge {clock.Today.Year}");
        if ((await sender.Send(new PreviewDebitRun(due), cancellation)).Value.Debited.Count > 0)
        {
            await sender.Send(new CreateDebitRun(due), cancellation);
        }

        await GiveMandatesAsync(payers[early..], club.Random, cancellation);
    }

    private async Task GiveMandatesAsync(List<Guid> payers, Random random, CancellationToken cancellation)
    {
        foreach (var chunk in payers.Chunk(2000))
        {
            var people = (await sender.Send(new GetAddressees(chunk), cancellation)).Value;
            var members = (await sender.Send(new GetMembers(chunk), cancellation)).Value;
            var joined = members.ToDictionary(member => member.Id, member => member.Data.JoinDate);
            await assigner.ChangeAsync(
                [
                    .. people.Select(payer => new MandateChange(
                        payer.Id,
                        new(IbanOf(random.Next()), null, payer.Name, null, joined.GetValueOrDefault(payer.Id, clock.Today)),
                        clock.Today)),
                ],
                cancellation);
            await unitOfWork.PublishEventsAsync(cancellation);
            unitOfWork.Clear();
        }
    }

    private static string IbanOf(int account) => BankNumbers.WithCheckDigits("DE", $"99999999{account:0000000000}");
}
