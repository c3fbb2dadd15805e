using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Import.Application;

/// <summary>Takes members out of the households that an import put them in.</summary>
internal sealed class HouseholdUndo(
    MembershipDbContext database, HouseholdRegister register, IEnumerable<IHandEnteredRecords> handEntered, UnitOfWork unitOfWork)
{
    /// <summary>Of the members whom an undo would delete, those who pay for somebody who stays in their household.</summary>
    public async Task<HashSet<Guid>> FindNeededPayersAsync(HashSet<Guid> leaving, Guid[] deleted, CancellationToken cancellation)
    {
        var households = await database.Households.AsNoTracking()
            .Where(household => deleted.Contains(household.PayerId))
            .ToListAsync(cancellation);
        return [.. households.Where(each => each.Links.Any(link => !leaving.Contains(link.MemberId))).Select(each => each.PayerId)];
    }

    /// <summary>A household that is left empty dissolves.</summary>
    public async Task LeaveAsync(HashSet<Guid> leaving, CancellationToken cancellation)
    {
        foreach (var chunk in leaving.Chunk(ImportMembers.ChunkSize))
        {
            foreach (var household in await register.Involving(chunk).ToListAsync(cancellation))
            {
                List<HouseholdMember> remaining = [.. household.Data.Members.Where(member => !leaving.Contains(member.MemberId))];
                if (remaining.Count > 0)
                {
                    household.Change(household.Data with { Members = remaining }, isCorrection: true);
                }
                else
                {
                    household.Dissolve();
                    database.Remove(household);
                }
            }

            await unitOfWork.PublishEventsAsync(cancellation);
            unitOfWork.Clear();
        }
    }

    /// <summary>A contact stays who has been edited, pays for a household, or is still needed by another module.</summary>
    public async Task RemoveUnusedContactsAsync(Guid[] created, CancellationToken cancellation)
    {
        Guid[] candidates = [.. created.Except((await handEntered.ReasonsToKeepAsync(created, cancellation)).Keys)];
        var unused = database.Contacts.Where(contact => candidates.Contains(contact.Id) && contact.Version == 1)
            .Where(contact => !database.Households.Any(household => household.PayerId == contact.Id));
        foreach (var id in await unused.Select(contact => contact.Id).ToListAsync(cancellation))
        {
            await unitOfWork.AttemptAsync(() => RemoveContactAsync(id, cancellation), cancellation);
        }
    }

    private async Task RemoveContactAsync(Guid id, CancellationToken cancellation)
    {
        var contact = await database.Contacts.SingleAsync(each => each.Id == id, cancellation);
        contact.Delete();
        database.Remove(contact);
        await unitOfWork.PublishEventsAsync(cancellation);
    }
}
