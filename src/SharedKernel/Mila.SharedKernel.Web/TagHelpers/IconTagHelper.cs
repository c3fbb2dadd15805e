using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>A Tabler icon, inline. It is decoration: the words beside it carry the meaning.</summary>
[HtmlTargetElement("icon", TagStructure = TagStructure.WithoutEndTag)]
public sealed class IconTagHelper : TagHelper
{
    private static readonly ConcurrentDictionary<string, HtmlString> Drawn = new();

    private static readonly Lazy<JsonDocument> Outlines =
        new(() => JsonDocument.Parse(typeof(IconTagHelper).Assembly.GetManifestResourceStream("icons.json")!));

    public string Name { get; set; } = "";

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        output.Content.SetHtmlContent(Svg(Name));
    }

    public static HtmlString Svg(string name) => Drawn.GetOrAdd(name, Draw);

    private static HtmlString Draw(string name)
    {
        var shapes = Outlines.Value.RootElement.GetProperty(name).EnumerateArray().Select(shape =>
            $"<{shape[0]} {string.Join(' ', shape[1].EnumerateObject().Select(attribute => $"{attribute.Name}=\"{attribute.Value}\""))}/>");
        return new($"<svg class=\"icon\" viewBox=\"0 0 24 24\" aria-hidden=\"true\">{string.Concat(shapes)}</svg>");
    }
}
