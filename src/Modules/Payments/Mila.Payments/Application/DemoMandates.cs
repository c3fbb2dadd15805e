using MediatR;
using Mila.Payments.Application.Mandates;
using Mila.Payments.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Payments.Application;

/// <summary>Two in three members have a mandate, at a bank code that does not exist.</summary>
internal sealed class DemoMandates(ISender sender, MandateBook book, UnitOfWork unitOfWork, ClubClock clock) : IDemoData
{
    public int Order => 40;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        await sender.Send(
            new ChangeSettings((SepaSettings.CreditorId, "DE98ZZZ09999999999"), (SepaSettings.Iban, IbanOf(1))),
            cancellation
        );
        foreach (var chunk in club.MemberIds.Where(_ => club.Random.Next(3) > 0).Chunk(2000))
        {
            var members = (await sender.Send(new GetMembers(chunk), cancellation)).Value;
            await book.ChangeAsync(
                [
                    .. members.Select(member => new MandateChange(
                        member.Id,
                        new(IbanOf(club.Random.Next()), null, member.Data.DisplayName, null, member.Data.JoinDate),
                        clock.Today
                    )),
                ],
                cancellation
            );
            await unitOfWork.PublishEventsAsync(cancellation);
            unitOfWork.Clear();
        }
    }

    private static string IbanOf(int account) =>
        $"DE{98 - (((99999999 * (Int128)10_000_000_000) + account) * 1_000_000 + 131_400) % 97:00}99999999{account:0000000000}";
}
