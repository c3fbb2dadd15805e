using System.Net;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>Builds elements for the tag helpers. Strings are always encoded.</summary>
internal static class Html
{
    public static TagBuilder Tag(string name, string? cssClass, params object?[] children)
    {
        var tag = new TagBuilder(name).With("class", cssClass);
        foreach (var child in children)
        {
            if (child is IHtmlContent html)
            {
                tag.InnerHtml.AppendHtml(html);
            }
            else
            {
                tag.InnerHtml.Append(child?.ToString() ?? "");
            }
        }

        return tag;
    }

    public static TagBuilder Input(string type, string name, string? value, string? cssClass = null)
    {
        var input = Tag("input", cssClass).With("type", type).With("name", name).With("value", value);
        input.TagRenderMode = TagRenderMode.StartTag;
        return input;
    }

    /// <summary>Null leaves the attribute out.</summary>
    public static TagBuilder With(this TagBuilder tag, string attribute, string? value)
    {
        if (value is not null)
        {
            tag.Attributes[attribute] = value;
        }

        return tag;
    }

    public static TagBuilder With(this TagBuilder tag, IEnumerable<TagHelperAttribute> attributes) =>
        attributes.Aggregate(tag, (_, attribute) => tag.With(attribute.Name, PlainText(attribute.Value)));

    public static void Become(this TagHelperOutput output, string name, string cssClass)
    {
        (output.TagName, output.TagMode) = (name, TagMode.StartTagAndEndTag);
        output.Attributes.SetAttribute("class", $"{cssClass} {PlainText(output.Attributes["class"]?.Value)}".Trim());
    }

    // Razor hands attributes over already encoded, and TagBuilder would encode them again.
    private static string PlainText(object? value)
    {
        using var writer = new StringWriter();
        (value as IHtmlContent)?.WriteTo(writer, HtmlEncoder.Default);
        return value is IHtmlContent ? WebUtility.HtmlDecode(writer.ToString()) : value?.ToString() ?? "";
    }
}
