using System.Xml;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>Holds a camt file to the limits before any of it is built up in memory.</summary>
internal static class CamtSurvey
{
    public static void Check(byte[] content, StatementBudget budget)
    {
        var (nodes, details, length) = (0, 0, 0);
        foreach (var node in BoundedXml.Nodes(new MemoryStream(content), DtdProcessing.Prohibit))
        {
            if (node.NodeType != XmlNodeType.EndElement && (nodes += 1 + node.AttributeCount) > StatementLimits.XmlNodes)
            {
                throw StatementLimits.TooManyXmlNodes();
            }

            length = node.NodeType is XmlNodeType.Element or XmlNodeType.EndElement ? 0 : length + node.Value.Length;
            if (length > StatementLimits.FieldLength)
            {
                throw StatementLimits.FieldTooLong(((IXmlLineInfo)node).LineNumber);
            }

            // The first payment of an entry is the entry itself.
            if (node is { NodeType: XmlNodeType.Element, LocalName: "Ntry" })
            {
                details = 0;
                budget.AddEntries(1);
            }
            else if (node is { NodeType: XmlNodeType.Element, LocalName: "TxDtls" } && ++details > 1)
            {
                budget.AddEntries(1);
            }
        }
    }
}
