using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>A page's heading, which is also its title, with the way back and the page's actions as content. The layout places it.</summary>
public sealed class PageHeaderTagHelper : TagHelper
{
    public string Title { get; set; } = "";

    public string? Subtitle { get; set; }

    public string? BackUrl { get; set; }

    public string? BackLabel { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var actions = await output.GetChildContentAsync();
        var heading = Html.Tag(
            "div",
            null,
            string.IsNullOrEmpty(BackUrl)
                ? null
                : Html.Tag("a", "back-link", IconTagHelper.Svg("arrow-left"), BackLabel).With("href", BackUrl),
            Html.Tag("h1", null, Title),
            string.IsNullOrEmpty(Subtitle) ? null : Html.Tag("p", "text-secondary", Subtitle));
        var header = Html.Tag("div", "heading", heading, actions.IsEmptyOrWhiteSpace ? null : Html.Tag("div", "btn-list", actions));
        ViewContext.HttpContext.Features.Set(new PageHeading(Title, header));
        output.SuppressOutput();
    }
}

public sealed record PageHeading(string Title, Microsoft.AspNetCore.Html.IHtmlContent Markup);
