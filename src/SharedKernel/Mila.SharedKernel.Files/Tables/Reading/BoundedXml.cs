using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>A first pass over XML from outside. What has passed it cannot exhaust the stack or the memory of a streaming parser.</summary>
public static class BoundedXml
{
    /// <summary>Moves one reader through every node, and closes the stream.</summary>
    /// <exception cref="RuleViolationException">It nests too deeply, or one piece of it is too long.</exception>
    public static IEnumerable<XmlReader> Nodes(Stream content, DtdProcessing dtd)
    {
        using var metered = new MeteredStream(content);
        using var xml = XmlReader.Create(metered, new() { DtdProcessing = dtd, NameTable = new MeteredNames() });
        var place = metered.Place = (IXmlLineInfo)xml;
        while (xml.Read())
        {
            if (xml.Depth > TableLimits.XmlDepth)
            {
                throw new RuleViolationException(TableErrors.NestedTooDeeply(place.LineNumber));
            }

            yield return xml;

            // The parser reads the rest of a long text only on its way to the next node, so it is counted there.
            metered.StartPiece();
        }
    }

    // XmlReader has no limit of its own for an attribute, a comment or a text.
    private sealed class MeteredStream(Stream content) : Stream
    {
        private long _read;

        public IXmlLineInfo? Place { get; set; }

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public void StartPiece() => _read = 0;

        public override int Read(byte[] buffer, int offset, int count)
        {
            var length = content.Read(buffer, offset, count);
            return (_read += length) > TableLimits.PieceBytes
                ? throw new RuleViolationException(TableErrors.XmlPieceTooLong(Math.Max(1, Place?.LineNumber ?? 0)))
                : length;
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            content.Dispose();
            base.Dispose(disposing);
        }
    }

    // A parser keeps every name that it has met. No format has more than some thousand letters of them.
    private sealed class MeteredNames : NameTable
    {
        private const int MaxLetters = 100_000;

        private int _letters;

        public override string Add(string key) => Get(key) ?? Counted(base.Add(key));

        public override string Add(char[] key, int start, int len) => Get(key, start, len) ?? Counted(base.Add(key, start, len));

        private string Counted(string name) =>
            (_letters += name.Length) > MaxLetters ? throw new RuleViolationException(TableErrors.TooManyXmlNames(MaxLetters)) : name;
    }
}
