using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>A status in words, with a colour and an icon to match.</summary>
public sealed class BadgeTagHelper : TagHelper
{
    public Tone Tone { get; set; }

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.Become("span", $"pill pill-{Tone.WireName()}");
        if (Tone != Tone.Neutral)
        {
            output.PreContent.AppendHtml(IconTagHelper.Svg(Tone.Icon()));
        }
    }
}

internal static class ToneIcons
{
    public static string Icon(this Tone tone) => tone switch
    {
        Tone.Success => "circle-check",
        Tone.Warning => "alert-triangle",
        Tone.Danger => "alert-circle",
        _ => "info-circle",
    };
}
