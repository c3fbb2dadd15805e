using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Joining;

/// <summary>A new member's fees, and what has been billed for their beginning.</summary>
internal static class WelcomeWords
{
    /// <param name="name">Where the mail is about several members.</param>
    /// <returns>Null if they have no fee.</returns>
    public static Phrase? Of(MemberFee member, string? name)
    {
        var fees = member.Fees.Where(fee => fee.FeeTypeId is not null).Select(fee => Label(fee, member.TypeOf(fee)!)).ToList();
        if (fees.Count == 0)
        {
            return null;
        }

        var listed = Phrase.Join(", ", fees);
        Phrase?[] sentences =
        [
            name is null ? Phrase.Of("Your fee: {0}.", listed) : Phrase.Of("The fee of {0}: {1}.", name, listed),
            member.Member.Rhythm is { } rhythm ? Phrase.Of("It is paid {0}.", rhythm.Label()) : null,
            member.Open > 0
                ? Phrase.Of("To begin with, {0:C} is due from {1:d}.", member.Open, member.Items.Min(item => item.DueOn))
                : null,
        ];
        return Phrase.Join(" ", sentences.OfType<Phrase>());
    }

    private static Phrase Label(Fee fee, FeeType type) =>
        fee.OwnAmount is { } own ? new("{0} ({1:C} {2})", [type.Name, own.Amount, own.Per.Label()]) : type.Label();
}
