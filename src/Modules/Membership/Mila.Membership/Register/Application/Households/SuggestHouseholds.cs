using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Households;

/// <summary>Households that shared addresses and mandates point to, by name. It forms none.</summary>
internal sealed record SuggestHouseholds : IQuery<IReadOnlyList<HouseholdSuggestion>>
{
    public Permission Permission => MemberPermissions.Manage;
}

/// <param name="Keys">Of the suggestions that were chosen; null for all about which there is no doubt.</param>
internal sealed record FormSuggestedHouseholds(IReadOnlyList<string>? Keys) : ICommand
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class SuggestHouseholdsHandler(
    MembershipDbContext database,
    MemberAccess access,
    HouseholdRegister register,
    IEnumerable<IMandateSource> mandateSources,
    ISender sender,
    Consequences consequences,
    ClubClock clock) : IHandler<SuggestHouseholds, IReadOnlyList<HouseholdSuggestion>>, IHandler<FormSuggestedHouseholds>
{
    private static readonly Effect Formed =
        new("households_formed", (count, _) => Phrase.Count(count, "{0} new household.", "{0} new households."));

    public async Task<Result<IReadOnlyList<HouseholdSuggestion>>> Handle(SuggestHouseholds request, CancellationToken cancellationToken) =>
        await FindAsync(cancellationToken);

    public async Task<Result<Unit>> Handle(FormSuggestedHouseholds request, CancellationToken cancellationToken)
    {
        var keys = request.Keys?.ToHashSet();
        var chosen = (await FindAsync(cancellationToken)).FindAll(suggestion => keys?.Contains(suggestion.Key) ?? suggestion.Doubt is null);
        if (chosen.Count < keys?.Count)
        {
            return Error.Conflict(
                "suggestions_changed", Phrase.Of("The suggestions have changed meanwhile, so nothing was formed. Check them again."));
        }

        if (chosen.Count == 0)
        {
            return Error.Invalid(null, "none_chosen", Phrase.Of("Tick the households that you want to form."));
        }

        consequences.Add(Formed, chosen.Count);
        await register.FormAsync(chosen.Select(suggestion => suggestion.Data), cancellationToken);
        return Result.Done;
    }

    private async Task<List<HouseholdSuggestion>> FindAsync(CancellationToken cancellation)
    {
        List<MandateUse> mandates = [];
        foreach (var source in mandateSources)
        {
            mandates.AddRange(await source.ListAsync(cancellation));
        }

        return new HouseholdFinder(await LoadCandidatesAsync(cancellation), mandates).Find();
    }

    private async Task<List<Candidate>> LoadCandidatesAsync(CancellationToken cancellation)
    {
        var today = clock.Today;
        var inScope = access.InScopeOf(MemberPermissions.Manage);
        var links = inScope.HouseholdLinks;
        var members = await inScope.Members.AsNoTracking().Matching(new MembersWhoHaveNotLeft(today))
            .Where(member => !member.IsErased && !links.Any(link => link.MemberId == member.Id))
            .Where(member => !database.Households.Any(household => household.PayerId == member.Id))
            .OrderBy(member => member.LastName)
            .ThenBy(member => member.Id)
            .ToListAsync(cancellation);
        var birthDates = (await sender.Send(new GetBirthDates(members.ConvertAll(member => member.Id)), cancellation)).Value;
        return members.ConvertAll(member =>
        {
            DateOnly? born = birthDates.TryGetValue(member.Id, out var date) ? date : null;
            var street = member.Street is null ? "" : $"{member.Street} {member.HouseNumber}".Trim();
            var town = member.PostalCode ?? member.City ?? "";
            return new Candidate(member.Id, member.DisplayName, member.LastName, street, town, born, HouseholdRoles.Propose(born, today));
        });
    }
}
