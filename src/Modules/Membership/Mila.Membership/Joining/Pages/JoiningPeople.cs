using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Joining.Pages;

/// <summary>The people of a form that may be half filled in, for working out what they will pay.</summary>
internal static class JoiningPeople
{
    public static List<JoiningPerson> Of(
        PersonAnswers applicant, IEnumerable<PersonAnswers> relatives, CustomField? birthField, IEnumerable<Guid> groupIds, DateOnly today)
    {
        return [.. relatives.Prepend(applicant).Select(ToPerson)];

        JoiningPerson ToPerson(PersonAnswers answers)
        {
            var born = answers.DateIn(birthField);
            var role = answers.Role.Failed ? HouseholdRoles.Propose(born, today) : answers.Role.Value;
            return new(answers.Name, role, born, [.. answers.GroupIds.Intersect(groupIds)], answers.Extras);
        }
    }
}
