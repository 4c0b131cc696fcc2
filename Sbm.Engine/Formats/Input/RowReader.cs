namespace Sbm.Engine.Formats.Input;

/// <summary>Reads the rows of a table one by one, skipping blank ones. Cells come trimmed and unquoted, and are valid until the next <see cref="Read"/>.</summary>
internal abstract class RowReader : IDisposable
{
    private const int MostCells = 1 << 20;

    private char[] letters = new char[256];
    private int[] ends = new int[16];
    private int cellCount;
    private bool isRowWaiting;

    /// <summary>The number of the line or row, from 1.</summary>
    public abstract long Line { get; }

    public virtual string Place => $"Line {Line}";

    /// <summary>The number of empty columns to the left of the table, which are left out.</summary>
    public int Margin { get; set; }

    /// <summary>The number of cells, up to the last that is not blank.</summary>
    public int Count { get; private set; }

    public int CellsWithBlanks => cellCount;

    /// <summary>The rows above this line are left out.</summary>
    public long FirstLine { get; set; } = 1;

    /// <summary>A header above <see cref="FirstLine"/>, which is read all the same.</summary>
    public long HeaderLine { get; set; }

    /// <summary>Whether the row begins with an unquoted <c>#</c>, <c>%</c> or <c>//</c>.</summary>
    public bool IsMarked { get; private set; }

    /// <summary>The cell in a column, which is blank past the end of the row.</summary>
    public ReadOnlySpan<char> this[int column] =>
        (uint)column < (uint)Count ? letters.AsSpan(ends[column + Margin], ends[column + Margin + 1] - ends[column + Margin]) : default;

    public static bool BeginsWithMark(ReadOnlySpan<char> text) => text is ['#' or '%', ..] or ['/', '/', ..];

    public bool Read()
    {
        do
        {
            if (!isRowWaiting && !Advance())
            {
                return false;
            }

            (cellCount, Count, IsMarked, isRowWaiting) = (0, 0, false, false);
            AddCells();
        }
        while (Count == 0 || (FirstLine > 1 && Line < FirstLine && Line != HeaderLine));
        return true;
    }

    /// <summary>Reads on while rows are of this simple kind, and returns how many it read. The first of another kind is left for <see cref="Read"/>.</summary>
    public int ReadNumberRows(Span<NumberRow> batch, bool weighted)
    {
        var count = 0;
        while (count < batch.Length && !isRowWaiting && Advance())
        {
            isRowWaiting = !TryReadNumbers(weighted, out batch[count]);
            count += isRowWaiting ? 0 : 1;
        }

        return count;
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(column => this[column].ToString())];

    public abstract void Dispose();

    /// <summary>Moves to the next row. Returns false at the end, however often it is called there.</summary>
    protected abstract bool Advance();

    /// <summary>Calls <see cref="Add"/> for each cell of the row.</summary>
    protected abstract void AddCells();

    protected virtual bool TryReadNumbers(bool weighted, out NumberRow row)
    {
        row = default;
        return false;
    }

    protected void Add(ReadOnlySpan<char> cell, bool quoted = false)
    {
        var start = ends[cellCount];
        if (start + cell.Length > letters.Length || cellCount + 2 > ends.Length)
        {
            Grow(start + cell.Length);
        }

        cell.CopyTo(letters.AsSpan(start));
        IsMarked |= cellCount == 0 && !quoted && BeginsWithMark(cell);
        ends[++cellCount] = start + cell.Length;
        if (!cell.IsEmpty && cellCount > Margin)
        {
            Count = cellCount - Margin;
        }
    }

    /// <summary>Adds the text between a pair of quotes, in which a quote is doubled.</summary>
    protected void AddQuoted(ReadOnlySpan<char> inner) =>
        Add(Cells.Trim(inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"") : inner), quoted: true);

    private void Grow(int length)
    {
        if (length > ReadLimits.MaxPieceLength)
        {
            throw ReadLimits.PieceTooLong();
        }

        if (cellCount >= MostCells - 1)
        {
            throw new InvalidInputException("limit-exceeded", "A row has over a million cells, which is the limit. Send the network as an edge list.");
        }

        Array.Resize(ref letters, length > letters.Length ? 2 * length : letters.Length);
        Array.Resize(ref ends, cellCount + 2 > ends.Length ? 2 * ends.Length : ends.Length);
    }
}
