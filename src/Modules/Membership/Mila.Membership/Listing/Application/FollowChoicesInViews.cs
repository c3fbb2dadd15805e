using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application;

/// <summary>Saved views filter by a choice's new name.</summary>
internal sealed class FollowChoicesInViews(MembershipDbContext database, Consequences consequences) : IEventHandler<ChoicesRenamed>
{
    private static readonly Effect Unmatched = new("views_unmatched", (count, _) => Phrase.Count(
        count,
        "{0} saved view filters this field by a text that fits no single choice, and has to be saved anew.",
        "{0} saved views filter this field by a text that fits no single choice, and have to be saved anew."));

    public async Task Handle(EventBatch<ChoicesRenamed> notification, CancellationToken cancellationToken)
    {
        foreach (var renamed in notification.Events)
        {
            var key = Uri.EscapeDataString(renamed.Field.Key);
            foreach (var view in await database.SavedViews.Where(view => view.Url.Contains(key)).ToListAsync(cancellationToken))
            {
                var parameters = view.Url.Split('?', 2)[^1].Split('&').Select(pair => pair.Split('=', 2)).Where(pair => pair.Length == 2)
                    .Select(pair => (Name: Uri.UnescapeDataString(pair[0]), Value: Uri.UnescapeDataString(pair[1])));
                view.Url = ListView.UrlOf(
                    parameters.Select(each => KeyValuePair.Create(each.Name, Follow(each.Name, each.Value, renamed))));
            }
        }
    }

    private string Follow(string parameter, string value, ChoicesRenamed renamed)
    {
        var isFilter = parameter == renamed.Field.Key;
        if (!isFilter && parameter != $"{renamed.Field.Key}_is")
        {
            return value;
        }

        if (renamed.Names.TryGetValue(value, out var name))
        {
            return name;
        }

        if (!isFilter || !renamed.WasText)
        {
            return value;
        }

        // A text field was filtered by what its values contain.
        var meant = renamed.Names.Where(each => each.Key.Contains(value, StringComparison.OrdinalIgnoreCase))
            .Select(each => each.Value)
            .Distinct()
            .ToList();
        consequences.Add(Unmatched, meant.Count == 1 ? 0 : 1);
        return meant is [var only] ? only : value;
    }
}
