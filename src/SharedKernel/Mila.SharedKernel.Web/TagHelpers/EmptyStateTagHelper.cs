using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>What an empty page says. Its content is the action to take next.</summary>
public sealed class EmptyStateTagHelper : TagHelper
{
    public string Icon { get; set; } = "mood-empty";

    public string Title { get; set; } = "";

    public string? Text { get; set; }

    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var actions = await output.GetChildContentAsync();
        output.Become("div", "empty-state");
        output.Content.SetHtmlContent(IconTagHelper.Svg(Icon))
            .AppendHtml(Html.Tag("h2", null, Title))
            .AppendHtml(Html.Tag("p", "text-secondary", Text))
            .AppendHtml(Html.Tag("div", "btn-list", actions));
    }
}
