using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Merging.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Merging.Pages;

internal sealed class MergeModel : MilaPage
{
    public const string Kept = "kept";
    public const string Gone = "gone";
    private const string Prefix = "take.";

    public override Permission Permission => MemberPermissions.Manage;

    /// <summary>The member who stays.</summary>
    [FromRoute]
    public Guid Id { get; set; }

    [FromRoute]
    public Guid Other { get; set; }

    [FromQuery(Name = "from")]
    public string? From { get; set; }

    public MergeSheet Sheet { get; private set; } = null!;

    public bool IsFromDuplicates => From == "duplicates";

    public string BackUrl => IsFromDuplicates ? "/members/duplicates" : $"/members/{Id}";

    public static string InputOf(MergeQuestion question) => Prefix + question.Key;

    public string AnswerTo(MergeQuestion question)
    {
        var proposal = question.ProposesGone ? Gone : Kept;
        return IsFormPosted ? (string?)Request.Form[InputOf(question)] ?? proposal : proposal;
    }

    public async Task<IActionResult> OnPostAsync(string? stamp)
    {
        var sheet = await AskAsync(new CompareMembers(Id, Other));
        var answers = sheet.Questions.ToDictionary(each => each.Key, each => AnswerTo(each) == Gone);
        var text = Phrase.Of(
            "All that Mila holds on {0} (number {1}) passes to {2} (number {3}). This cannot be undone.",
            sheet.Gone.Data.DisplayName,
            sheet.Gone.Data.MemberNumber,
            sheet.Kept.Data.DisplayName,
            sheet.Kept.Data.MemberNumber);
        var question = new Question(Phrase.Of("Merge these two members?"), Phrase.Of("Merge members"), text) { IsDestructive = true };
        return await ConfirmAsync(question, new MergeMembers(Id, Other, answers, stamp), BackUrl, Phrase.Of("The members are merged."));
    }

    protected override async Task LoadAsync() => Sheet = await AskAsync(new CompareMembers(Id, Other));
}
