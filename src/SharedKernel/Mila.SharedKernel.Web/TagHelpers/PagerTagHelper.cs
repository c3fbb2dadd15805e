using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Pages;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>The foot of a list: which rows these are, and links to the other pages, which keep the address's other parameters.</summary>
[HtmlTargetElement("pager", TagStructure = TagStructure.WithoutEndTag)]
public sealed class PagerTagHelper(Translator translator) : TagHelper
{
    public Paging Paging { get; set; } = new();

    public int Total { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var (page, last) = (Paging.Page, Paging.LastPage(Total));
        if (last == 1)
        {
            output.SuppressOutput();
            return;
        }

        output.Become("nav", "card-footer pager");
        output.Attributes.Add("aria-label", translator["Pages"]);
        var rows = translator["{0:N0} to {1:N0} of {2:N0}", Paging.Offset + 1, Math.Min(Paging.Offset + Paging.PageSize, Total), Total];
        output.Content.AppendHtml(Html.Tag("span", "text-secondary", rows)).AppendHtml(Html.Tag(
            "div",
            "btn-list",
            Step(1, page > 1, "chevrons-left", translator["First page"]),
            Step(page - 1, page > 1, "chevron-left", translator["Previous page"]),
            Step(page + 1, page < last, "chevron-right", translator["Next page"]),
            Step(last, page < last, "chevrons-right", translator["Last page"])));
    }

    private TagBuilder Step(int page, bool exists, string icon, string label) => exists
        ? Html.Tag("a", "btn btn-icon", IconTagHelper.Svg(icon)).With("id", $"pager-{icon}").With("aria-label", label).With("title", label)
            .With("href", ViewContext.HttpContext.Request.UrlWith(("page", page == 1 ? null : page)))
        : Html.Tag("span", "btn btn-icon disabled", IconTagHelper.Svg(icon));
}
