using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>The club's form with a made-up donor. It uses no number, and nothing is stored.</summary>
internal sealed record GetSampleReceipt(bool IsCollective) : IQuery<Download>
{
    public Permission Permission => BookPermissions.Read;
}

internal sealed class GetSampleReceiptHandler(ReceiptDocuments documents, ISettings settings, ClubClock clock)
    : IHandler<GetSampleReceipt, Download>
{
    public Task<Result<Download>> Handle(GetSampleReceipt request, CancellationToken cancellationToken)
    {
        var donor = new Addressee(Guid.Empty, "Erika Mustermann")
        {
            Street = "Musterstraße",
            HouseNumber = "1",
            PostalCode = "12345",
            City = "Musterstadt",
            Country = settings.Get(ClubSettings.Country),
        };
        var first = new Gift(Guid.Empty, Guid.Empty, 0, donor.Id, new(clock.Today.Year - 1, 3, 1), 345.67m, IsFee: false);
        Gift[] gifts = request.IsCollective ? [first, first with { Day = first.Day.AddMonths(6), Amount = 100 }] : [first];
        var pdf = documents.Write("MUSTER", new(donor, gifts), Phrase.Of("SAMPLE – not valid as a receipt"));
        return Task.FromResult(pdf.Map(content => Download.Of("Muster.pdf", ReceiptFile.ContentType, content)));
    }
}
