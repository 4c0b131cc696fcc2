using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Writing;

/// <summary>Writes our own JSON, the one export that holds everything exactly.</summary>
internal sealed class JsonExport(Utf8JsonWriter json, Network network)
{
    private readonly bool namesAreIds = !network.NodeNames.Contains("")
        && network.NodeNames.Distinct().Count() == network.NodeCount;

    public static void Write(Stream stream, Network network)
    {
        using var json = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        new JsonExport(json, network).Write();
    }

    private void Write()
    {
        json.WriteStartObject();
        json.WriteBoolean("directed", network.Directed);
        WriteList("nodes", network.NodeCount, WriteNode);
        WriteList("edges", network.EdgeCount, WriteEdge);
        if (network.HasWeights)
        {
            WriteList("weights", network.EdgeCount, edge => json.WriteNumberValue(network.Weights[edge]));
        }

        WriteCategories("layers", network.Layers);
        if (network.Times is { } times)
        {
            WriteList("times", network.EdgeCount, edge => WriteValue(times.TextOf(edge), isNumber: !times.AreDates));
        }

        WriteCategories("types", network.Types);
        if (network.Attributes.Count > 0)
        {
            json.WriteStartObject("attributes");
            foreach (var attribute in network.Attributes)
            {
                WriteList(attribute.Name, network.NodeCount, node => WriteValue(attribute.Values[node], attribute.IsNumeric));
            }

            json.WriteEndObject();
        }

        if (network.Attributes.Where(attribute => attribute.Scale != AttributeScale.Unstated).ToList() is [_, ..] stated)
        {
            json.WriteStartObject("scales");
            stated.ForEach(attribute => json.WriteString(attribute.Name, attribute.Scale == AttributeScale.Classes ? "classes" : "measurements"));
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private void WriteList(string name, int count, Action<int> writeItem)
    {
        json.WriteStartArray(name);
        for (var item = 0; item < count; item++)
        {
            writeItem(item);
            if (json.BytesPending > 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    private void WriteCategories(string name, Categories? categories)
    {
        if (categories is not null)
        {
            WriteList(name, categories.Codes.Length, item => json.WriteStringValue(categories.NameOf(item)));
        }
    }

    private void WriteNode(int node)
    {
        if (namesAreIds)
        {
            json.WriteStringValue(IdOf(node));
            return;
        }

        json.WriteStartObject();
        json.WriteString("id", IdOf(node));
        json.WriteString("label", network.NodeNames[node]);
        json.WriteEndObject();
    }

    private void WriteEdge(int edge)
    {
        json.WriteStartArray();
        json.WriteStringValue(IdOf(network.Sources[edge]));
        json.WriteStringValue(IdOf(network.Targets[edge]));
        json.WriteEndArray();
    }

    private void WriteValue(string? value, bool isNumber)
    {
        if (isNumber && value is not null)
        {
            json.WriteRawValue(value);
        }
        else
        {
            json.WriteStringValue(value);
        }
    }

    private string IdOf(int node) => namesAreIds ? network.NodeNames[node] : node.ToString(CultureInfo.InvariantCulture);
}
