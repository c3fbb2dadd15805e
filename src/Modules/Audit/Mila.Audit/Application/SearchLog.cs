using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.Audit.Domain;
using Mila.Audit.Infrastructure;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Audit.Application;

/// <summary>Newest first.</summary>
/// <param name="Text">Looked for in what happened, in the values, in who did it and in whom it was about.</param>
internal sealed record SearchLog(Paging Paging, string? Text = null, HistoryTopic? Topic = null, Guid? SubjectId = null) : IQuery<Log>
{
    public const int MaxTextLength = 200;

    public Permission Permission => HistoryPermissions.Read;
}

/// <param name="Subjects">Those that still exist.</param>
internal sealed record Log(Paged<Entry> Entries, IReadOnlyDictionary<Guid, Subject> Subjects, Guid? SubjectId);

internal sealed class SearchLogValidator : AbstractValidator<SearchLog>
{
    public SearchLogValidator()
    {
        RuleFor(search => search.Paging).WithinLimits();
        RuleFor(search => search.Text).AtMost(SearchLog.MaxTextLength);
    }
}

internal sealed class SearchLogHandler(
    AuditDbContext database, IEnumerable<IHistorySubjects> owners, KnownTopics topics, ActorContext actors)
    : IHandler<SearchLog, Log>
{
    public async Task<Result<Log>> Handle(SearchLog request, CancellationToken cancellationToken)
    {
        var topic = request.Topic?.Key;
        var entries = database.Entries.AsNoTracking()
            .Where(entry => topic == null || entry.Topic == topic)
            .Where(entry => request.SubjectId == null || entry.SubjectId == request.SubjectId);
        if (!actors.May(HistoryPermissions.Manage))
        {
            var readable = topics.ReadableBy(actors.Current).Select(each => each.Key).ToList();
            entries = entries.Where(entry => readable.Contains(entry.Topic));
        }

        if (TypedText.Line(request.Text) is { } text)
        {
            var pattern = $"%{LikePattern.Escape(text)}%";
            var named = await AskOwnersAsync(owner => owner.SearchAsync(pattern, cancellationToken));
            entries = entries.Where(entry => named.Contains(entry.SubjectId!.Value) || EF.Functions.ILike(
                entry.Actor + "\n" + entry.English + "\n" + entry.German + "\n" + entry.EnglishChanges + "\n" + entry.GermanChanges,
                pattern,
                @"\"));
        }

        var page = await entries.OrderByDescending(entry => entry.Id).ToPageAsync(request.Paging, cancellationToken);
        Guid[] ids = [.. page.Items.Select(entry => entry.SubjectId).OfType<Guid>().Distinct()];
        var subjects = await AskOwnersAsync(owner => owner.NameAsync(ids, cancellationToken));
        return new Log(page, subjects.ToDictionary(subject => subject.Id), request.SubjectId);
    }

    private async Task<List<T>> AskOwnersAsync<T>(Func<IHistorySubjects, Task<IReadOnlyList<T>>> ask)
    {
        List<T> answers = [];
        foreach (var owner in owners)
        {
            answers.AddRange(await ask(owner));
        }

        return answers;
    }
}
