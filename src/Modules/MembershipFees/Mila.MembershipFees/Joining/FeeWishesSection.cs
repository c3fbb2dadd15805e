namespace Mila.MembershipFees.Joining;

/// <summary>Lets the staff correct the amount and the rhythm that an applicant chose. Without either, it adds nothing.</summary>
internal sealed class FeeWishesSection : INewMemberSection
{
    public Task<Fragment?> LoadAsync(IReadOnlyDictionary<string, string> typed, CancellationToken cancellation)
    {
        var hasWishes = typed.ContainsKey(FeeExtras.OwnAmount) || typed.ContainsKey(FeeExtras.Rhythm);
        return Task.FromResult(hasWishes ? new Fragment("/Joining/_FeeWishes.cshtml", typed) : null);
    }
}
