using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

internal static class XmlNodes
{
    /// <summary>Moves the reader through everything inside the current element, and leaves it on that element's end.</summary>
    public static IEnumerable<XmlReader> Descendants(this XmlReader xml)
    {
        var (depth, isEmpty) = (xml.Depth, xml.IsEmptyElement);
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            yield return xml;
        }
    }
}
