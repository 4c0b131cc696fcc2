using System.Text;
using System.Xml;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Writing;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Walks XML element by element, within the limits. It never opens a DTD or expands an entity of the file's own.</summary>
internal sealed class XmlCursor
{
    private readonly Action beginPiece;
    private readonly XmlReader xml;
    private readonly ReadLimits limits;

    public XmlCursor(TextReader source, NetworkDraft draft, ReadContext context)
    {
        // XML allows nothing before its declaration, but copied files often begin with a blank line.
        var skippedLines = 0;
        while (source.Peek() is >= 0 and var next && Cells.IsPadding((char)next))
        {
            skippedLines += source.Read() == '\n' ? 1 : 0;
        }

        limits = context.Limits;
        var text = new MeteredText(source);
        beginPiece = text.Reset;
        xml = XmlReader.Create(text, new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreComments = true });
        context.Place = () => $"Line {skippedLines + Math.Max(((IXmlLineInfo)xml).LineNumber, 1)}";
        while (xml.Read() && xml.NodeType != XmlNodeType.Element)
        {
            draft.IsExport |= xml.Name == XmlExport.Mark;
        }

        if (!xml.LocalName.AsSpan().Is(draft.Format))
        {
            throw Refusal.Invalid($"The outermost element is {Refusal.Quote(xml.LocalName)}, not '{draft.Format}'. "
                + "Send a file of that format, or leave format out.");
        }
    }

    /// <summary>An attribute of the current element, trimmed.</summary>
    public string? this[string attribute] => xml.GetAttribute(attribute)?.Trim();

    /// <summary>Stops at each child of the current element, and gives its lower-case name. What the caller does not enter is skipped.</summary>
    public IEnumerable<string> Children()
    {
        var (depth, isEmpty) = (xml.Depth, xml.IsEmptyElement);
        while (!isEmpty && Advance() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
            {
                yield return xml.LocalName.ToLowerInvariant();
            }
        }

        // A second document after the first must not go unnoticed.
        while (depth == 0 && Advance())
        {
        }
    }

    /// <summary>The current element's own text; or, given names, that of its first descendant of such a name that has any.</summary>
    public string Text(params ReadOnlySpan<string> descendants)
    {
        var value = new StringBuilder();
        var (depth, isEmpty) = (xml.Depth, xml.IsEmptyElement);
        var textDepth = descendants.IsEmpty ? depth + 1 : -1;
        while (!isEmpty && Advance() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && value.Length == 0 && descendants.Contains(xml.LocalName))
            {
                value.Append(this["Text"]);
                textDepth = xml.IsEmptyElement ? -1 : xml.Depth + 1;
            }
            else if (xml.Depth < textDepth)
            {
                textDepth = -1;
            }
            else if (xml.Depth == textDepth && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                value.Append(value.Length < ReadLimits.MaxPieceLength ? xml.Value : throw ReadLimits.PieceTooLong());
            }
        }

        return value.ToString();
    }

    private bool Advance()
    {
        beginPiece();
        return xml.Read() && (xml.NodeType != XmlNodeType.Element || xml.Depth < limits.MaxNesting ? true : throw limits.TooDeep());
    }

    /// <summary>XmlReader holds a whole tag or text in memory, however long. This bounds what it may take for one.</summary>
    private sealed class MeteredText(TextReader inner) : TextReader
    {
        private long taken;
        private bool hasBegun;

        public void Reset() => taken = 0;

        public override int Read(char[] buffer, int index, int count)
        {
            var read = inner.Read(buffer, index, count);
            if (!hasBegun)
            {
                hasBegun = true;
                TakeForVersion1(buffer.AsSpan(index, read));
            }

            taken += read;
            return taken > ReadLimits.MaxPieceLength ? throw ReadLimits.PieceTooLong() : read;
        }

        /// <summary>XmlReader refuses XML 1.1, which Java's tools declare for what is 1.0 in all but rare characters.</summary>
        private static void TakeForVersion1(Span<char> start)
        {
            var declaration = start.StartsWith("<?xml") ? start[..Math.Max(start.IndexOf('>'), 0)] : [];
            if (declaration.IndexOf("1.1") is >= 0 and var version)
            {
                declaration[version + 2] = '0';
            }
        }
    }
}
