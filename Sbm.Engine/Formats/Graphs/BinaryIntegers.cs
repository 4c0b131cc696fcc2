using System.Numerics;

namespace Sbm.Engine.Formats.Graphs;

internal static class BinaryIntegers
{
    /// <summary>Reads a whole number of up to 8 bytes, which has a sign if <typeparamref name="T"/> has one.</summary>
    public static T ReadInteger<T>(this Stream stream, int size, bool isBigEndian = false)
        where T : IBinaryInteger<T>
    {
        var bytes = (stackalloc byte[8])[..size];
        stream.ReadExactly(bytes);
        var isUnsigned = T.IsPositive(T.AllBitsSet);
        return isBigEndian ? T.ReadBigEndian(bytes, isUnsigned) : T.ReadLittleEndian(bytes, isUnsigned);
    }
}
