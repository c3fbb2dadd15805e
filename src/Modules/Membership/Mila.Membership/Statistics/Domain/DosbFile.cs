using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Mila.Membership.Statistics.Domain;

/// <summary>The report in the XML of the German Olympic Sports Confederation, after its example of 2023.</summary>
internal static class DosbFile
{
    public static Phrase LacksClubName { get; } = Phrase.Of("The file does not name the club. An admin enters its name in the settings.");

    public static byte[] Write(AssociationReport report, string clubNumber, string clubName, string contactPerson)
    {
        var root = new XElement(
            "Mitglieder",
            new XElement("Software", new XElement("Schluessel", "Mila")),
            new XElement(
                "Verein",
                new XElement("Nummer", clubNumber),
                new XElement("Bezeichnung", clubName),
                new XElement("Ansprechpartner", contactPerson)),
            report.Rows.Select(ElementOf));
        using var file = new MemoryStream();
        using (var writer = XmlWriter.Create(file, new() { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" }))
        {
            root.Save(writer);
        }

        return file.ToArray();
    }

    private static XElement ElementOf(ReportRow row) => new(
        "Zahlen",
        new XElement("Typ", row.Federation is null ? "A" : "B"),
        new XElement("Fachverband", row.Federation ?? ""),
        new XElement("Jahrgang", row.BirthYear),
        new XElement("AnzahlM", row.Male),
        new XElement("AnzahlW", row.Female),
        new XElement("AnzahlD", row.Diverse),
        new XElement("AnzahlO", row.NotStated));
}
