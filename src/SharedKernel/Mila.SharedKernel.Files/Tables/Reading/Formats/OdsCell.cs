using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

internal static partial class OdsCell
{
    private const string OfficeNamespace = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string TextNamespace = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    /// <returns>Null if it is longer than <see cref="TableLimits.CellLength"/>.</returns>
    public static TableCell? Read(XmlReader xml)
    {
        var type = xml.GetAttribute("value-type", OfficeNamespace);
        var value = xml.GetAttribute(type is "date" or "boolean" or "string" ? $"{type}-value" : "value", OfficeNamespace);
        var shown = ReadShownText(xml);
        if (shown.Length > TableLimits.CellLength || value?.Length > TableLimits.CellLength)
        {
            return null;
        }

        return type switch
        {
            _ when string.IsNullOrEmpty(value) => TableCell.Of(shown),
            "date" => TableCell.Of(DateTimeOffset.Parse(value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal).DateTime),
            "boolean" => TableCell.Of(XmlConvert.ToBoolean(value)),
            "float" when double.IsInteger(XmlConvert.ToDouble(value)) && PaddedNumber().IsMatch(shown) =>
                TableCell.Of(XmlConvert.ToDouble(value), shown),
            "float" or "currency" or "percentage" => TableCell.Of(XmlConvert.ToDouble(value)),
            _ => TableCell.Of(value),
        };
    }

    /// <returns>How many spaces the node stands for.</returns>
    public static int SpacesOf(XmlReader xml) => IsElement(xml, "s")
        ? (int)Math.Min(XmlConvert.ToUInt64(xml.GetAttribute("c", TextNamespace) ?? "1"), TableLimits.CellLength + 1)
        : 0;

    // Only the cell's own paragraphs count: comments and drawings have paragraphs too.
    private static string ReadShownText(XmlReader xml)
    {
        var text = new StringBuilder();
        var childDepth = xml.Depth + 1;
        foreach (var paragraph in xml.Descendants().Where(node => node.Depth == childDepth && IsElement(node, "p")))
        {
            text.Append(text.Length is > 0 and <= TableLimits.CellLength ? "\n" : "");
            foreach (var node in paragraph.Descendants().Where(_ => text.Length <= TableLimits.CellLength))
            {
                text.Append(node switch
                {
                    _ when IsElement(node, "s") => new string(' ', SpacesOf(node)),
                    _ when IsElement(node, "tab") => "\t",
                    _ when IsElement(node, "line-break") => "\n",
                    { NodeType: XmlNodeType.Comment or XmlNodeType.ProcessingInstruction } => "",
                    _ => node.Value,
                });
            }
        }

        return text.ToString();
    }

    private static bool IsElement(XmlReader xml, string name) => xml.NodeType == XmlNodeType.Element && xml.LocalName == name;

    // 01067, 030 1234 and M-0042.
    [GeneratedRegex(@"^(\(?0[-0-9/() ]*|\p{L}+-?[0-9]*)[0-9]\z")]
    private static partial Regex PaddedNumber();
}
