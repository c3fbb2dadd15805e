using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Pages;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>Every error of a refused form, linked to its field. The layout shows it, so no error goes unseen.</summary>
[HtmlTargetElement("error-summary", TagStructure = TagStructure.WithoutEndTag)]
public sealed class ErrorSummaryTagHelper(Translator translator) : TagHelper
{
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var errors = FormErrors.Of(ViewContext.HttpContext);
        if (errors.All.Count == 0)
        {
            output.SuppressOutput();
            return;
        }

        output.Become("div", "note note-danger");
        output.Attributes.Add("role", "alert");
        var lines = errors.All.Select(error => errors.LabelOf(error) switch
        {
            null => Html.Tag("p", null, translator[error.Message]),

            // A label that is a sentence, such as a consent, would bury the message.
            [.., '.'] => Html.Tag("p", null, Html.Tag("a", null, translator[error.Message]).With("href", $"#{error.Field}")),
            var label => Html.Tag("p", null, Html.Tag("a", null, label).With("href", $"#{error.Field}"), ": ", translator[error.Message]),
        });
        output.Content.AppendHtml(IconTagHelper.Svg("alert-circle")).AppendHtml(Html.Tag("div", null, [.. lines]));
    }
}
