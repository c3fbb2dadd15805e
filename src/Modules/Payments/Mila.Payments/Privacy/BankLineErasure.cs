using System.Text.RegularExpressions;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Payments.Privacy;

/// <summary>A person's own bank lines lose their details. Those of others that paid for them lose only their name.</summary>
internal sealed class BankLineErasure(PaymentsDbContext database, ISender sender, LooseMentions loose, UnitOfWork unitOfWork)
{
    /// <summary>A line that is suggested for several may be a namesake's.</summary>
    public static IQueryable<BankLine> LinesOf(PaymentsDbContext database, Person person) => database.BankLines
        .Where(line => line.MemberIds.Contains(person.Id) && (line.Status == LineStatus.Booked || line.MemberIds.Length == 1));

    /// <summary>Before their mandate goes.</summary>
    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        var spellings = person.Spellings.ToList();
        foreach (var line in await LinesOf(database, person).ToListAsync(cancellation))
        {
            var isFromThem = Person.Blanked(line.Name, spellings) != line.Name;
            if (isFromThem || line.MemberIds.All(id => id == person.Id))
            {
                line.EraseDetails();
            }
            else
            {
                line.BlankInTexts(spellings);
            }
        }

        (await PaidByOthersAsync(person, cancellation)).ForEach(line => line.BlankInTexts(spellings));
        (await OfOwnAccountAsync(person, cancellation)).ForEach(line => line.EraseDetails());
        await SaveAsync(cancellation);
        await SweepAsync(person, cancellation);
        await database.StatementUploads.ExecuteDeleteAsync(cancellation);
    }

    private Task<int> SaveAsync(CancellationToken cancellation)
    {
        var changed = database.ChangeTracker.Entries<BankLine>().Where(line => line.State == EntityState.Modified);
        unitOfWork.Raise(new StatementDetailsErased([.. changed.Select(line => line.Entity.EntryOrOwnId)]));
        return database.SaveChangesAsync(cancellation);
    }

    private async Task<List<BankLine>> PaidByOthersAsync(Person person, CancellationToken cancellation)
    {
        Guid[] receipts = [.. (await sender.Send(new GetReceiptsOf(person.Id), cancellation)).Value];
        var debits = await database.DebitLines.Where(line => line.MemberId == person.Id)
            .Select(line => line.DebitId)
            .ToListAsync(cancellation);
        return await database.BankLines
            .Where(line => line.ReceiptIds.Any(id => receipts.Contains(id)) || line.DebitIds.Any(id => debits.Contains(id)))
            .ToListAsync(cancellation);
    }

    // Booked for nobody, as a refund to them is, but with an account that only they have given the club.
    private async Task<List<BankLine>> OfOwnAccountAsync(Person person, CancellationToken cancellation)
    {
        var debited = (await database.MandatesOfAsync([person.Id], cancellation)).Values.Select(mandate => mandate.Iban);
        var refunded = await database.Refunds.Where(refund => refund.PayerId == person.Id)
            .Select(refund => refund.Iban)
            .ToListAsync(cancellation);
        string[] accounts = [.. debited.Union(refunded)];
        var ofOthers = database.Mandates
            .Where(mandate => database.MandateLinks.Any(link => link.MandateId == mandate.Id && link.MemberId != person.Id));
        return await database.BankLines
            .Where(line => line.MemberIds.Length == 0 && accounts.Contains(line.Iban))
            .Where(line => !ofOthers.Any(mandate => mandate.Iban == line.Iban))
            .ToListAsync(cancellation);
    }

    private async Task SweepAsync(Person person, CancellationToken cancellation)
    {
        if (person is { BlanksLooseMentions: true, LooseMentions: { } pattern })
        {
            // Whoever a line is from, its IBAN is theirs too.
            var fromThem = await database.BankLines
                .Where(line => line.MemberIds.Length == 0 && Regex.IsMatch(line.Name!, pattern, RegexOptions.IgnoreCase))
                .ToListAsync(cancellation);
            fromThem.ForEach(line => line.EraseDetails());
            loose.Count(person, fromThem.Count);
            await SaveAsync(cancellation);
        }

        await loose.SweepAsync(database, person, "payments.bank_lines", ["name", "purpose", "kind", "reference_text"], cancellation);
    }
}
