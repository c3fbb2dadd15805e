using Microsoft.AspNetCore.Mvc;
using Mila.Audit.Application;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Audit.Pages;

internal sealed class AuditLogModel(KnownTopics topics) : MilaPage
{
    public override Permission Permission => HistoryPermissions.Read;

    public string Query => Request.Query["query"].ToString();

    public IEnumerable<HistoryTopic> Topics => topics.ReadableBy(Actor);

    public HistoryTopic? Topic => topics.Find(Request.Query["topic"]);

    public Guid? SubjectId => Guid.TryParse(Request.Query["about"], out var id) ? id : null;

    public Log Log { get; private set; } = null!;

    public Task<IActionResult> OnPostAsync()
    {
        Actor.Demand(HistoryPermissions.Manage);
        return ConfirmAsync(
            new(Phrase.Of("Erase the values in these entries?"), Phrase.Of("Erase for good")) { IsDestructive = true },
            new ForgetSubject(SubjectId ?? throw new RuleViolationException(FieldErrors.Required("about"))),
            $"/audit?about={SubjectId}",
            Phrase.Of("The personal data is erased."));
    }

    protected override async Task LoadAsync() => Log = await AskAsync(new SearchLog(Request.Paging(), Query, Topic, SubjectId));
}
