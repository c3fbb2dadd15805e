using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>A box that tells or warns.</summary>
public sealed class NoteTagHelper : TagHelper
{
    public Tone Tone { get; set; } = Tone.Info;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.Become("div", $"note note-{Tone.WireName()}");
        output.PreContent.AppendHtml(IconTagHelper.Svg(Tone.Icon())).AppendHtml("<div>");
        output.PostContent.AppendHtml("</div>");
    }
}
