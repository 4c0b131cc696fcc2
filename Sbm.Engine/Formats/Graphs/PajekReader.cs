using System.Net;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Reads Pajek's network (.net) and project (.paj) files.</summary>
internal sealed class PajekReader(RowReader rows, NetworkDraft draft, ReadContext context)
{
    private readonly NodeLabels labels = new(draft, context);

    /// <summary>Reads a line of the current section. Null in a section that is skipped.</summary>
    private Action? readLine;
    private int networkCount;

    /// <summary>Whether the next *Vertices belongs to a partition, a vector or the like.</summary>
    private bool inOtherObject;
    private long vertexCount, firstModeCount;
    private int firstNumber = 1;
    private long matrixCellsRead, matrixCells;

    /// <summary>The names of the relations by their numbers, and the layer of the current section.</summary>
    private readonly Dictionary<string, string> relations = [];
    private int layer = EdgeCollector.NoLayer;

    public void Read()
    {
        context.Place = () => rows.Place;
        draft.MayBeMirrored = true;
        while (rows.Read())
        {
            if (rows[0].StartsWith('*'))
            {
                StartSection([.. string.Join(' ', rows.ToArray())[1..].ToLowerInvariant().Split([' ', ':'], StringSplitOptions.RemoveEmptyEntries), "", "", ""]);
            }
            else if (!rows.IsMarked && matrixCellsRead < matrixCells)
            {
                // A row of a matrix cannot be skipped, since all later cells would shift.
                readLine?.Invoke();
            }
            else if (!rows.IsMarked && readLine is not null)
            {
                context.BadRows.Attempt(readLine, rows.Line);
            }
        }

        RequireWholeMatrix();
        context.ReportGraphCount(networkCount);
        labels.Apply(idsMayBeNames: false);
    }

    private void StartSection(string[] words)
    {
        RequireWholeMatrix();
        readLine = null;
        switch (words[0])
        {
            case "partition" or "vector" or "permutation" or "cluster" or "hierarchy":
                inOtherObject = true;
                draft.Attributes.LeaveOut(string.Join(' ', rows.ToArray()));
                break;
            case "network":
            case "vertices" when inOtherObject:
                inOtherObject = false;
                break;
            case "vertices" when context.WantsGraph(++networkCount):
                StartVertices(Cells.Digits(words[1]), Cells.Digits(words[2]));
                break;
            case "arcs" or "edges" or "arcslist" or "edgeslist" or "matrix":
                if (networkCount == 0)
                {
                    throw Refusal.Invalid("Edges come before any *Vertices line. Begin the file with '*Vertices' and the number of nodes.");
                }

                if (context.WantsGraph(networkCount))
                {
                    StartRelation();
                    StartEdges(words[0]);
                }

                break;
            case "vertices" or "" or "description" or "info":
                break;
            default:
                throw Refusal.Unsupported($"Pajek has no section {Refusal.Quote(rows[0])} that can be read. Use *Vertices with *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix.");
        }
    }

    private void StartVertices(long count, long firstMode)
    {
        if (count < 0 || firstMode > count)
        {
            throw Refusal.Invalid("*Vertices must be followed by the number of nodes and, in a two-mode network, by the smaller number in the first mode.");
        }

        (vertexCount, firstModeCount) = (count, firstMode == count ? 0 : Math.Max(firstMode, 0));
        draft.Nodes.AddNumbered(count, first: 1);
        draft.Types = firstModeCount > 0
            ? TypeDetector.Sides("first", "second", (int)count, node => node >= firstModeCount)
            : null;
        HashSet<int> listed = [];
        readLine = () =>
        {
            // Some writers count from 0, although Pajek does not.
            firstNumber = listed.Count == 0 && rows[0] is "0" ? 0 : firstNumber;
            var node = Node(rows[0]);
            if (!listed.Add(node))
            {
                context.Warn("repeated-nodes", $"Some vertices, such as {Refusal.Quote(rows[0])}, "
                    + "are listed more than once. Each is one node, with its first label.");
            }

            draft.Nodes.Rename(node, rows[0].ToString());
            labels.Offer(node, "label", WebUtility.HtmlDecode(rows[1].ToString()));
            if (rows.Count > 2)
            {
                draft.Attributes.LeaveOut("coordinates and drawing");
            }
        };
    }

    /// <summary>Reads a heading such as <c>*Arcs :2 "dislikes"</c>. A section without one is relation 0.</summary>
    private void StartRelation()
    {
        var heading = string.Join(' ', rows.ToArray()).Split(':', 2);
        var parts = heading is [_, var rest]
            ? rest.Split(' ', 2, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            : [];
        if (parts is [var number, var name] && relations.Count <= Network.MostLayers)
        {
            relations[number] = name;
        }

        layer = LayerOf(parts.FirstOrDefault("0"));
    }

    private int LayerOf(string relation) => draft.Edges.LayerNames.CodeOf(relations.GetValueOrDefault(relation, relation));

    private void StartEdges(string section)
    {
        var directed = section is "arcs" or "arcslist" || (section == "matrix" && firstModeCount == 0);
        draft.Directed = directed;
        if (section == "matrix")
        {
            (matrixCellsRead, matrixCells) = (0, (firstModeCount > 0 ? firstModeCount : vertexCount) * (vertexCount - firstModeCount));
        }

        readLine = section switch
        {
            "matrix" => () => ReadMatrixCells(directed),
            "arcs" or "edges" => () => ReadEdge(directed),
            _ => () => ReadList(directed),
        };
    }

    /// <summary>In a network of several relations, a line may begin with its relation's number and a colon.</summary>
    private void ReadEdge(bool directed)
    {
        var start = rows[0].EndsWith(':') ? 1 : 0;
        var ownLayer = start == 0 ? layer : LayerOf(rows[0][..^1].ToString());

        // The weight may be left out before pairs such as "c Blue" and "l label".
        var hasWeight = rows.Count == start + 3 || Cells.IsMissing(rows[start + 2]) || !char.IsAsciiLetter(rows[start + 2][0]);
        double? weight = hasWeight && rows.Count > start + 2 ? draft.Edges.WeightRules.Read(rows[start + 2]) : null;
        draft.Edges.Add(Node(rows[start]), Node(rows[start + 1]), weight, directed, ownLayer);
        if (rows.Count > start + 3)
        {
            draft.Unused.Note("drawing and labels");
        }
    }

    /// <summary>A minus before a number only asks Pajek to draw the line dotted.</summary>
    private void ReadList(bool directed)
    {
        var source = Node(rows[0].TrimStart('-'));
        for (var cell = 1; cell < rows.Count; cell++)
        {
            draft.Edges.Add(source, Node(rows[cell].TrimStart('-')), weight: null, directed, layer);
        }
    }

    /// <summary>A row may run over several lines. A two-mode matrix has the first mode as rows and the second as columns.</summary>
    private void ReadMatrixCells(bool directed)
    {
        var width = vertexCount - firstModeCount;
        for (var cell = 0; cell < rows.Count; cell++, matrixCellsRead++)
        {
            var weight = Cells.Number(rows[cell]);
            if ((double.IsNaN(weight) && !Cells.IsMissing(rows[cell])) || matrixCellsRead == matrixCells)
            {
                throw Refusal.Invalid($"The *Matrix must hold exactly {matrixCells:N0} numbers, and has no place for {Refusal.Quote(rows[cell])}. Mend it, or the *Vertices line.");
            }

            if (MatrixEntries.IsEdge(weight, context))
            {
                draft.Edges.Add((int)(matrixCellsRead / width), (int)(firstModeCount + (matrixCellsRead % width)), weight,
                    directed, layer);
            }
        }
    }

    private void RequireWholeMatrix()
    {
        if (matrixCellsRead < matrixCells)
        {
            throw Refusal.Invalid($"The *Matrix ends after {matrixCellsRead:N0} of its {matrixCells:N0} numbers. Mend it, or the *Vertices line.");
        }
    }

    private int Node(ReadOnlySpan<char> number) => Cells.Digits(number) - firstNumber is >= 0 and var node && node < vertexCount
        ? (int)node
        : throw Refusal.Invalid($"{Refusal.Quote(number)} is not a vertex number from {firstNumber} to {vertexCount - 1 + firstNumber}. Mend it, or the *Vertices line.");
}
