using Microsoft.AspNetCore.Razor.TagHelpers;
using Mila.SharedKernel.Web.StaticFiles;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>Loads a file from a project's <c>Assets</c> folder: a script, a style sheet or the site's icon.</summary>
[HtmlTargetElement("asset", TagStructure = TagStructure.WithoutEndTag)]
public sealed class AssetTagHelper(AssetCatalog assets) : TagHelper
{
    public string Name { get; set; } = "";

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (Path.GetExtension(Name) == ".js")
        {
            (output.TagName, output.TagMode) = ("script", TagMode.StartTagAndEndTag);
            output.Attributes.Add("type", "module");
            output.Attributes.Add("src", assets.Url(Name));
            return;
        }

        (output.TagName, output.TagMode) = ("link", TagMode.StartTagOnly);
        output.Attributes.Add("rel", Path.GetExtension(Name) == ".css" ? "stylesheet" : "icon");
        output.Attributes.Add("href", assets.Url(Name));
    }
}
