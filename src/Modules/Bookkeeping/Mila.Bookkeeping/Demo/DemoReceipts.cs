using MediatR;
using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Donations.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Bookkeeping.Demo;

/// <summary>A made-up tax notice and forms, and a receipt for the first donation whose donor has an address.</summary>
internal sealed class DemoReceipts(GiftReader gifts, ISender sender, ClubClock clock) : IDemoData
{
    private const string Form = "# Beispiel einer Zuwendungsbestätigung, [nummer]\n"
        + "Dies ist kein amtlicher Vordruck. Ein Verein fügt dessen Text in den Einstellungen für Spenden ein.\n\n"
        + "[name], [anschrift], hat [betrag] ([betrag_in_worten]) gegeben: [zeitraum].\n\n[ort], [datum]";

    public int Order => 96;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        await sender.Send(
            new ChangeSettings(
                (DonationSettings.Purpose, "Förderung des Sports"),
                (DonationSettings.TaxOffice, "Beispielstadt"),
                (DonationSettings.TaxNumber, "000/000/00000"),
                (DonationSettings.NoticeDate, $"{clock.Today.AddYears(-1):O}"),
                (DonationSettings.SingleForm, Form),
                (DonationSettings.CollectiveForm, Form)),
            cancellation);
        var donors = await gifts.ByDonorAsync(await gifts.OfYearAsync(clock.Today.Year - 1, cancellation), cancellation);
        if (donors.Find(given => given.ObstacleWhenAsked is null) is { } first)
        {
            await sender.Send(new IssueReceipt(first.Gifts[0].PartId, ByMail: false), cancellation);
        }
    }
}
