using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>Newest first. Of those that wait, the ones with a suggestion come first.</summary>
/// <param name="State">Null for all.</param>
internal sealed record ListBankLines(LineState? State, Paging Paging) : IQuery<Paged<ShownLine>>
{
    public Guid? Only { get; init; }

    /// <summary>A part of the name or the purpose, or the amount.</summary>
    public string? Search { get; init; }

    public Permission Permission => PaymentPermissions.Inspect;
}

/// <param name="Payers">Those of the line's members that exist.</param>
/// <param name="Partner">The line that it reverses, is reversed by or may repeat.</param>
/// <param name="TakenBack">The part of a booked transfer that the ledgers no longer hold.</param>
internal sealed record ShownLine(BankLine Line, IReadOnlyList<Addressee> Payers, DebitRun? Run, BankLine? Partner, decimal TakenBack);

internal sealed class ListBankLinesHandler(PaymentsDbContext database, ISender sender, ActorContext actors)
    : IHandler<ListBankLines, Paged<ShownLine>>
{
    public async Task<Result<Paged<ShownLine>>> Handle(ListBankLines request, CancellationToken cancellationToken)
    {
        var lines = await Listed(request).AsNoTracking()
            .OrderBy(line => request.State == LineState.Waiting && line.Status == LineStatus.Unmatched)
            .ThenByDescending(line => line.BookedOn)
            .ThenByDescending(line => line.Id)
            .ToPageAsync(request.Paging, cancellationToken);
        Guid[] ids = [.. lines.Items.SelectMany(line => line.MemberIds).Distinct()];
        var payers = (await sender.Send(new GetAddressees(ids), cancellationToken)).Value;
        var runIds = lines.Items.Select(line => line.RunId).OfType<Guid>().ToList();
        var runs = runIds.Count == 0
            ? []
            : await database.Runs.AsNoTracking().Where(run => runIds.Contains(run.Id)).ToListAsync(cancellationToken);
        var partnerIds = lines.Items.Select(line => line.PartnerId).OfType<Guid>().ToList();
        var partners = partnerIds.Count == 0
            ? []
            : await database.BankLines.AsNoTracking().Where(line => partnerIds.Contains(line.Id)).ToListAsync(cancellationToken);
        if (!actors.May(PaymentPermissions.ReadFullIbans))
        {
            lines.Items.Concat(partners).ToList().ForEach(line => line.MaskIbans());
        }

        Guid[] receiptIds = [.. lines.Items.SelectMany(line => line.ReceiptIds)];
        var left = receiptIds.Length == 0 ? null : (await sender.Send(new GetReceiptBalances(receiptIds), cancellationToken)).Value;
        decimal TakenBackOf(BankLine line) => line.MemberIds.Zip(line.ReceiptIds, line.Shares ?? [])
            .Where(share => payers.Any(payer => payer.Id == share.First))
            .Sum(share => share.Third - left!.GetValueOrDefault(share.Second));
        return lines.Map(line => new ShownLine(
            line,
            [.. payers.Where(payer => line.MemberIds.Contains(payer.Id))],
            runs.Find(run => run.Id == line.RunId),
            partners.Find(partner => partner.Id == line.PartnerId),
            TakenBackOf(line)));
    }

    private IQueryable<BankLine> Listed(ListBankLines request)
    {
        var lines = request.State switch
        {
            LineState.Waiting => database.BankLines.Matching(new WaitingLines()),
            LineState.Booked => database.BankLines.Where(line => line.Status == LineStatus.Booked),
            LineState.SetAside => database.BankLines.Where(line => line.Status == LineStatus.Ignored),
            _ => database.BankLines,
        };
        if (TypedText.Line(request.Search) is { } text)
        {
            var pattern = $"%{LikePattern.Escape(text)}%";
            var amount = Money.Parse(text.TrimStart('-')) is { Failed: false } parsed ? parsed.Value : (decimal?)null;
            var found = LinesWithText(pattern);
            lines = lines.Where(line => found.Contains(line.Id) || Math.Abs(line.Amount) == amount);
        }

        return lines.Where(line => request.Only == null || line.Id == request.Only);
    }

    // A search for a masked IBAN would give it away, a digit at a time.
    private IQueryable<Guid> LinesWithText(string pattern) => actors.May(PaymentPermissions.ReadFullIbans)
        ? database.BankLines.Where(line => EF.Functions.ILike(line.Name + " " + line.Purpose, pattern, @"\")).Select(line => line.Id)
        : database.Database.SqlQuery<Guid>($"""
            SELECT id AS "Value" FROM payments.bank_lines
            WHERE regexp_replace(concat(name, ' ', purpose), {BankNumbers.IbanPattern}, '****', 'g') ILIKE {pattern}
            """);
}
