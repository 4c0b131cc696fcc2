using Sbm.Engine.Execution;
using Sbm.Engine.Networks;

namespace Sbm.Jobs.Storage;

/// <summary>A network as a blob. Version 1 ends after the edges; 2 adds weights, layers, types and attributes; 3 each attribute's scale; 4 times.</summary>
internal static class NetworkBlob
{
    private const int Version = 4;

    public static byte[] Write(Network network) => Blob.Write("NETW"u8, Version, writer =>
    {
        writer.Write(network.Directed);
        writer.WriteList(network.NodeNames, writer.Write);
        writer.WriteIntegers(network.Sources);
        writer.WriteIntegers(network.Targets);
        writer.Write(network.HasWeights);
        foreach (var weight in network.Weights)
        {
            writer.Write(weight);
        }

        WriteCategories(writer, network.Layers);
        WriteCategories(writer, network.Types);
        writer.WriteList(network.Attributes, attribute => WriteAttribute(writer, attribute));
        writer.WriteOptional(network.Times, times =>
        {
            Array.ForEach(times.Numbers, writer.Write);
            writer.Write(times.AreDates);
        });
    });

    public static Network Read(byte[] blob)
    {
        using var reader = Blob.Open(blob, "NETW"u8, Version, out var version);
        var directed = reader.ReadBoolean();
        var names = reader.ReadList(reader.ReadString);
        var sources = reader.ReadIntegers();
        var targets = reader.ReadIntegers();
        if (version == 1)
        {
            return new Network(directed, names, sources, targets);
        }

        var weights = reader.ReadBoolean() ? Array.ConvertAll(sources, _ => reader.ReadDouble()) : null;
        return new Network(directed, names, sources, targets, weights)
        {
            Layers = ReadCategories(reader),
            Types = ReadCategories(reader),
            Attributes = reader.ReadList(() => ReadAttribute(reader, version)),
            Times = version < 4 ? null : reader.ReadOptional(() => new EdgeTimes(Array.ConvertAll(sources, _ => reader.ReadDouble()), reader.ReadBoolean())),
        };
    }

    private static void WriteCategories(BinaryWriter writer, Categories? categories)
    {
        writer.Write(categories is not null);
        if (categories is not null)
        {
            writer.WriteList(categories.Names, writer.Write);
            writer.WriteIntegers(categories.Codes);
        }
    }

    private static Categories? ReadCategories(BinaryReader reader) =>
        reader.ReadBoolean() ? new Categories(reader.ReadList(reader.ReadString), reader.ReadIntegers()) : null;

    private static void WriteAttribute(BinaryWriter writer, AttributeColumn attribute)
    {
        writer.Write(attribute.Name);
        writer.WriteList(attribute.Values, value =>
        {
            writer.Write(value is not null);
            writer.Write(value ?? "");
        });
        writer.Write((byte)attribute.Scale);
    }

    private static AttributeColumn ReadAttribute(BinaryReader reader, int version)
    {
        var name = reader.ReadString();
        var values = reader.ReadList(() =>
        {
            var isPresent = reader.ReadBoolean();
            var value = reader.ReadString();
            return isPresent ? value : null;
        });
        return new(name, [.. values]) { Scale = version < 3 ? AttributeScale.Unstated : (AttributeScale)reader.ReadByte() };
    }
}
