using Sbm.Api.Http;
using Sbm.Engine;
using Sbm.Engine.Formats;

namespace Sbm.Api.Networks;

/// <summary>Reads uploads within the configured limits, each at the gate that its true size calls for.</summary>
internal sealed class UploadReader(IConfiguration configuration)
{
    public ReadLimits Limits { get; } = configuration.GetSection("Sbm:Limits").Get<ReadLimits>() ?? new();

    /// <summary>A small file can unpack into a large one. It is then begun again, as a large one. So is a table for a large network.</summary>
    public async Task<T> ReadAsync<T>(UploadedFile file, Func<ReadLimits, T> read, long networkSize, HeavyWork heavyWork, CancellationToken cancellation)
    {
        var limits = Limits.Copy();
        limits.Cancellation = cancellation;
        if (file.Length < HeavyWork.LargeBytes && networkSize < HeavyWork.LargeSize)
        {
            await heavyWork.EnterAsync(size: 0, cancellation);
            try
            {
                file.Rewind();
                return read(Small(limits));
            }
            catch (InvalidInputException error) when (error.Code == "limit-exceeded")
            {
                // Only the small limits may have been passed.
            }
        }

        await heavyWork.EnterAsync(HeavyWork.LargeSize, cancellation);
        file.Rewind();
        return read(limits);
    }

    private static ReadLimits Small(ReadLimits limits)
    {
        var small = limits.Copy();
        small.MaxNodes = Math.Min(limits.MaxNodes, HeavyWork.LargeSize);
        small.MaxEdges = Math.Min(limits.MaxEdges, HeavyWork.LargeSize);
        small.MaxDecompressedBytes = Math.Min(limits.MaxDecompressedBytes, HeavyWork.LargeBytes);
        return small;
    }
}
