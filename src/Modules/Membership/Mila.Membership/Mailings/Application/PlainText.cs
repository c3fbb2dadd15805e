using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Mila.SharedKernel.Files.Pdf;

namespace Mila.Membership.Mailings.Application;

/// <summary>Markdown for a mail's text part and for paper. Unlike Markdig's plain text, it keeps lists' marks and links' targets.</summary>
internal static class PlainText
{
    public static IEnumerable<LetterParagraph> ParagraphsOf(Block block) => block switch
    {
        ListBlock list => [new(string.Join('\n', list.OfType<ListItemBlock>().Select((item, index) => ItemOf(list, item, index))))],
        LinkReferenceDefinitionGroup => [],
        ContainerBlock container => container.SelectMany(ParagraphsOf),
        ThematicBreakBlock => [new("———")],
        LeafBlock { Inline: { } inline } => [new(TextOf(inline), IsBold: block is HeadingBlock)],
        LeafBlock code => [new(code.Lines.ToString())],
        _ => [],
    };

    private static string ItemOf(ListBlock list, ListItemBlock item, int index)
    {
        var mark = list.IsOrdered ? $"{(int.TryParse(list.OrderedStart, out var start) ? start : 1) + index}." : "•";
        return $"{mark} {string.Join('\n', ParagraphsOf(item).Select(paragraph => paragraph.Text)).Replace("\n", "\n    ")}";
    }

    private static string TextOf(Inline inline) => inline switch
    {
        LinkInline { IsAutoLink: true } link => link.Url ?? "",
        LinkInline link => $"{string.Concat(link.Select(TextOf))} ({link.Url})",
        DelimiterInline delimiter => delimiter.ToLiteral() + string.Concat(delimiter.Select(TextOf)),
        ContainerInline container => string.Concat(container.Select(TextOf)),
        LiteralInline literal => literal.Content.ToString(),
        AutolinkInline link => link.Url,
        CodeInline code => code.Content,
        HtmlEntityInline entity => entity.Transcoded.ToString(),
        LineBreakInline => "\n",
        _ => "",
    };
}
