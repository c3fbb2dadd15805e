using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Invoices.Application;

internal sealed record PreviewInvoices(InvoiceChoice Choice) : IQuery<InvoicePlan>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <summary>One invoice for each payer, for their open items that are on none yet.</summary>
/// <param name="ExpectedSum">What the preview showed; the invoices are refused if it has changed since.</param>
internal sealed record CreateInvoices(InvoiceChoice Choice, decimal? ExpectedSum = null) : ICommand<IReadOnlyList<Invoice>>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class CreateInvoicesHandler(
    InvoicePlanner planner,
    InvoiceTermsReader termsReader,
    InvoiceDocuments documents,
    InvoiceRegister register,
    PaymentsDbContext database,
    UnitOfWork unitOfWork,
    ISender sender,
    Translator translator,
    ClubClock clock) : IHandler<PreviewInvoices, InvoicePlan>, IHandler<CreateInvoices, IReadOnlyList<Invoice>>
{
    /// <summary>So many PDFs are in memory at once.</summary>
    private const int ChunkSize = 200;

    public Task<Result<InvoicePlan>> Handle(PreviewInvoices request, CancellationToken cancellationToken) =>
        planner.PlanAsync(request.Choice, cancellationToken);

    public async Task<Result<IReadOnlyList<Invoice>>> Handle(CreateInvoices request, CancellationToken cancellationToken)
    {
        var plan = (await planner.PlanAsync(request.Choice, cancellationToken)).Value;
        if (plan.Payers.Count == 0)
        {
            return Error.Conflict("nothing_to_invoice", Phrase.Of("Nothing is open that is not on an invoice already."));
        }

        if (request.ExpectedSum is { } expected && expected != plan.Sum)
        {
            return Error.Conflict("plan_changed", Phrase.Of("The fees have changed since the preview. Please check the new sum."));
        }

        var issued = await IssueAsync(plan, cancellationToken);
        var frozen = issued.ConvertAll(each => new InvoicedItems(each.Invoice.Number, [.. each.Owed.Items.Select(item => item.Id)]));
        (await sender.Send(new FreezeItems(frozen), cancellationToken)).ThrowIfFailed();
        await database.CopyAsync(issued.SelectMany(each => LinesOf(each.Invoice, each.Owed)).ToList(), cancellationToken);

        var terms = await termsReader.ReadAsync(plan, cancellationToken);
        foreach (var chunk in issued.Chunk(ChunkSize))
        {
            var written = chunk.Select(each => documents.OfInvoice(each.Invoice, each.Owed, terms[each.Invoice.PayerId], plan.Club));
            await register.StoreAndSendAsync([.. written], cancellationToken);
            await unitOfWork.PublishEventsAsync(cancellationToken);
            unitOfWork.Clear();
        }

        return issued.ConvertAll(each => each.Invoice);
    }

    private async Task<List<(Invoice Invoice, PayerItems Owed)>> IssueAsync(InvoicePlan plan, CancellationToken cancellation)
    {
        var today = clock.Today;
        var batchId = Ids.Next();
        var number = await register.NextNumberAsync(today.Year, cancellation);
        List<(Invoice Invoice, PayerItems Owed)> issued = [];
        foreach (var owed in plan.Payers)
        {
            issued.Add((Invoice.Issue(number, batchId, owed.Payer.Id, owed.Sum, today, plan.ByMail.Contains(owed.Payer.Id)), owed));
            number = number.Next();
        }

        return issued;
    }

    private IEnumerable<InvoiceLine> LinesOf(Invoice invoice, PayerItems owed) => owed.Items.Select((item, position) =>
        new InvoiceLine(invoice.Id, position, item.Id, item.MemberId, translator[item.Text], item.IsCharge, item.Outstanding));
}
