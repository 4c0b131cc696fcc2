using Sbm.Engine.Execution;
using Sbm.Engine.Model;

namespace Sbm.Engine.Search;

/// <summary>A <see cref="FitResult"/> as a versioned blob.</summary>
internal static class FitBlobs
{
    private const int Version = 3;

    public static byte[] Write(FitResult fit) => Blob.Write("FITR"u8, Version, writer =>
    {
        writer.WriteHierarchy(fit.Hierarchy);
        writer.Write(fit.DescriptionLength.Adjacency);
        writer.Write(fit.DescriptionLength.Degrees);
        writer.Write(fit.DescriptionLength.EdgeCounts);
        writer.Write(fit.DescriptionLength.Partitions);
        writer.Write(fit.OneGroupBits);
        writer.WriteList(fit.RestartBits, writer.Write);
        writer.WriteList(fit.Warnings, warning =>
        {
            writer.Write(warning.Code);
            writer.Write(warning.Message);
        });
        writer.WriteChoice(fit.Model.Choice);
        writer.Write(fit.DescriptionLength.Weights);
        writer.Write(fit.BitsFromWeights ?? 0);
        writer.Write(fit.BitsFromLayers ?? 0);
        writer.WriteOptional(fit.Model.Window, writer.Write);
    });

    /// <summary>The job keeps the model that was asked for, so the blob has only what was chosen.</summary>
    public static FitResult Read(byte[] blob, ModelOptions asked)
    {
        using var reader = Blob.Open(blob, "FITR"u8, Version, out var version);
        var fit = new FitResult(
            asked,
            reader.ReadHierarchy(),
            new DescriptionLength(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble()),
            reader.ReadDouble(),
            reader.ReadList(reader.ReadDouble),
            reader.ReadList(() => new Warning(reader.ReadString(), reader.ReadString())));
        fit = version >= 2 ? WithKinds(fit, reader) : fit;
        return version >= 3 ? fit with { Model = fit.Model with { Window = reader.ReadOptional(reader.ReadString) } } : fit;
    }

    private static FitResult WithKinds(FitResult fit, BinaryReader reader)
    {
        var model = fit.Model.With(reader.ReadChoice());
        var length = fit.DescriptionLength with { Weights = reader.ReadDouble() };
        var (fromWeights, fromLayers) = (reader.ReadDouble(), reader.ReadDouble());
        return fit with
        {
            Model = model,
            DescriptionLength = length,
            BitsFromWeights = model.UseWeights ? fromWeights : null,
            BitsFromLayers = model.UseLayers ? fromLayers : null,
        };
    }
}
