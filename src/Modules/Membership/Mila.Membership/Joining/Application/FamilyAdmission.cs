using MediatR;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Joining.Application;

/// <summary>A relative in a join request, as the staff have corrected them.</summary>
/// <param name="Input">Null leaves the person out.</param>
internal sealed record RelativeDecision(PersonAnswers Answers, MemberInput? Input);

/// <summary>Creates an applicant's relatives and their household, inside the transaction of the approval.</summary>
internal sealed class FamilyAdmission(ISender sender, IEnumerable<IRelativeSection> sections, ClubClock clock)
{
    /// <returns>The new members.</returns>
    public async Task<List<Guid>> AdmitAsync(
        MemberRecord applicant,
        IReadOnlyDictionary<string, string> applicantExtras,
        IEnumerable<RelativeDecision> relatives,
        CancellationToken cancellation)
    {
        var sharedKeys = sections.SelectMany(section => section.SharedKeys).ToHashSet();
        var shared = applicantExtras.Where(extra => sharedKeys.Contains(extra.Key)).ToDictionary();
        List<HouseholdMemberInput> admitted = [];
        foreach (var relative in relatives.Where(relative => relative.Input is not null))
        {
            admitted.Add(await CreateAsync(relative, applicant.Data, shared, cancellation));
        }

        if (admitted.Count > 0)
        {
            var birthDates = (await sender.Send(new GetBirthDates([applicant.Id]), cancellation)).Value;
            var role = HouseholdRoles.Propose(birthDates.TryGetValue(applicant.Id, out var born) ? born : null, clock.Today);
            var name = applicant.Data.LastName ?? applicant.Data.DisplayName;
            await sender.Send(new SaveHousehold(null, new(name, applicant.Id, new([new(applicant.Id, role), .. admitted]))), cancellation);
        }

        return admitted.ConvertAll(member => member.MemberId!.Value);
    }

    private async Task<HouseholdMemberInput> CreateAsync(
        RelativeDecision relative, MemberData applicant, Dictionary<string, string> shared, CancellationToken cancellation)
    {
        var input = relative.Input! with
        {
            Street = applicant.Street,
            HouseNumber = applicant.HouseNumber,
            PostalCode = applicant.PostalCode,
            City = applicant.City,
            Country = applicant.Country,
            JoinDate = applicant.JoinDate,
        };
        var extras = relative.Answers.Extras.Where(extra => !string.IsNullOrWhiteSpace(extra.Value)).UnionBy(shared, extra => extra.Key);
        try
        {
            var role = relative.Answers.Role.Value;
            return new((await sender.Send(new CreateMember(input, extras.ToDictionary()), cancellation)).Value, role);
        }
        catch (RuleViolationException refusal)
        {
            throw new RuleViolationException([.. refusal.Errors.Select(relative.Answers.Own)]);
        }
    }
}
