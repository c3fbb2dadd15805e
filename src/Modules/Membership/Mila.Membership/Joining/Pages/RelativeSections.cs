using Mila.Membership.Joining.Domain;

namespace Mila.Membership.Joining.Pages;

internal static class RelativeSections
{
    public static async Task<List<Fragment>> LoadAsync(
        this IEnumerable<IRelativeSection> sections, PersonAnswers relative, bool isForStaff, CancellationToken cancellation)
    {
        List<Fragment> fragments = [];
        foreach (var section in sections)
        {
            if (await section.LoadAsync(relative.Prefix, relative.Extras, isForStaff, cancellation) is { } fragment)
            {
                fragments.Add(fragment);
            }
        }

        return fragments;
    }
}
