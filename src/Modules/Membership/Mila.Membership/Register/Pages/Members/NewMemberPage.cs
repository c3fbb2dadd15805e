namespace Mila.Membership.Register.Pages.Members;

/// <summary>A member form that creates its member, and so has other modules' sections.</summary>
internal abstract class NewMemberPage(IEnumerable<INewMemberSection> sections) : MemberFormPage
{
    public List<Fragment> Sections { get; } = [];

    protected override async Task LoadAsync()
    {
        foreach (var section in sections)
        {
            if (await section.LoadAsync(Form.Extras, Cancellation) is { } fragment)
            {
                Sections.Add(fragment);
            }
        }
    }
}
