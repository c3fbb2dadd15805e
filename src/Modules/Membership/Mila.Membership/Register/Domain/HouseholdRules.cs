namespace Mila.Membership.Register.Domain;

/// <summary>What a household must be like, given the people whom it names and the other households that they are in or pay for.</summary>
/// <param name="Before">Null for a new household.</param>
internal sealed record HouseholdRules(
    HouseholdData? Before, IReadOnlyDictionary<Guid, Addressee> People, IReadOnlyList<HouseholdData> Others)
{
    public List<Error> FindFaults(HouseholdData data)
    {
        Error?[] faults =
        [
            NameFault(data.Name),
            PayerFault(data.PayerId),
            data.Members.Count == 0 ? OfMembers("no_members", Phrase.Of("A household needs a member. Add one, or dissolve it.")) : null,
            .. data.Members.Select(member => member.MemberId).Distinct().Select(memberId => MemberFault(memberId, data)),
        ];
        return [.. faults.OfType<Error>()];
    }

    private static Error OfMembers(string code, Phrase message) => Error.Invalid("members", code, message);

    private static Error OfPayer(string code, Phrase message) => Error.Invalid("payer_id", code, message);

    private static Error? NameFault(string name) => name.Length switch
    {
        0 => FieldErrors.Required("name"),
        > MemberRules.MaxTextLength => FieldErrors.TooLong("name", MemberRules.MaxTextLength),
        _ => null,
    };

    private HouseholdData? OtherHouseholdOf(Guid memberId) =>
        Others.FirstOrDefault(other => other.Members.Any(member => member.MemberId == memberId));

    private Error? PayerFault(Guid payerId)
    {
        if (payerId == Guid.Empty)
        {
            return OfPayer("required", Phrase.Of("Choose who pays: a member or a contact."));
        }

        if (!People.TryGetValue(payerId, out var payer))
        {
            return OfPayer("unknown_payer", Phrase.Of("The payer is neither a member nor a contact."));
        }

        var isBeingChosen = payerId != Before?.PayerId;
        if (isBeingChosen && payer.IsErased)
        {
            return OfPayer("payer_erased", Phrase.Of("This payer's personal data is erased. Choose another member or a contact."));
        }

        if (isBeingChosen && payer.IsFormer)
        {
            return OfPayer("payer_left", Phrase.Of(
                "{0} has left the club. Choose another payer, or add them as a contact and choose that.", payer.Name));
        }

        if (OtherHouseholdOf(payerId) is { } own && own.PayerId != payerId)
        {
            return OfPayer("payer_is_paid_for", Phrase.Of(
                "{0} is in the household “{1}”, for which someone else pays. Choose that payer, or take them out of it first.",
                payer.Name,
                own.Name));
        }

        return null;
    }

    private Error? MemberFault(Guid memberId, HouseholdData data)
    {
        if (!People.TryGetValue(memberId, out var person))
        {
            return OfMembers("unknown_member", Phrase.Of("There is no member with the id {0}.", memberId.ToString()));
        }

        if (person.IsContact)
        {
            return OfMembers("contact_as_member", Phrase.Of("{0} is a contact, and so can only be the payer.", person.Name));
        }

        if (person.IsErased)
        {
            return OfMembers("member_erased", Phrase.Of("A member whose personal data is erased cannot be in a household."));
        }

        if (data.Members.Count(member => member.MemberId == memberId) > 1)
        {
            return OfMembers("member_twice", Phrase.Of("{0} is listed twice. List each member once.", person.Name));
        }

        if (OtherHouseholdOf(memberId) is { } other)
        {
            return OfMembers("in_other_household", Phrase.Of(
                "{0} is already in the household “{1}”. Take them out of it first.", person.Name, other.Name));
        }

        if (memberId != data.PayerId && Others.FirstOrDefault(each => each.PayerId == memberId) is { } paid)
        {
            return OfMembers("member_pays_elsewhere", Phrase.Of(
                "{0} pays for the household “{1}”, so nobody else can pay for them. Change the payer there first, or leave them out here.",
                person.Name,
                paid.Name));
        }

        return null;
    }
}
