using Mila.SharedKernel.History;

namespace Mila.Membership.Register.Pages.Members;

internal sealed class HistoryTab(IEnumerable<IHistoryView> views) : IMemberTab
{
    public string Key => "history";

    public Phrase Label => Phrase.Of("History");

    public int Order => 80;

    public Permission Permission => HistoryPermissions.Read;

    public bool AppliesTo(MemberRecord member) => views.Any();

    public Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        views.Single().LoadAsync(member.Id, cancellation);
}
