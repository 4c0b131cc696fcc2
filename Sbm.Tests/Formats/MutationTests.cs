using Sbm.Engine;
using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class MutationTests
{
    internal static readonly string[] Tables =
    [
        "Title\n\n\"\",\"from\",\"to\",\"weight\",\"type\"\n\"1\",\"a\",\"b\",2,Directed\n\"2\",\"b\",\"c\",0,Undirected\n",
        "% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n",
        "a b {'weight': 1}\nb c {}\n",
        ";a;b;c\na;0;1,5;0\nb;1;0;1\nc;0;1;0\n",
        "0 1 0\n1 0 1\n0 1 0\n",
        "a\tpp\tb\tc\nd\n",
        "1 1 2 1\n1 1 3 1\n1 2 4 1\n2 1 4 1\n2 2 3 1\n2 3 4 1\n",
        "1 1 2 1 1\n1 1 3 1 1\n2 1 4 1 1\n1 2 4 2 1\n3 2 4 2 1\n",
        ",,X,,Y\n,,a,b,c\nX,a,,\"1,000\",\n,b,,,1\nY,c,1,,\n",
        "id,pick1,pick2\n1,2,3\n2,1,0\n3,4,1\n4,2,1\n",
        "from,to,tie,layer,directed\na,b,1,x,1\na,c,0,x,1\nb,a,0,y,1\nb,c,1,x,1\nc,a,0,y,1\nc,b,1,x,1\n",
        "id,label,type\n1,Ann,p\n2,Bob,q\n3,Cy,p\n\nsource,target\n1,2\n2,3\n",
        "a b:0.5 c:2\nb c:1\n",
        """{"edges": [["a", "b"]], "weights": [2], "layers": ["x"], "types": [1, 2], "attributes": {"age": [3, null]}}""",
    ];

    [Fact]
    public void A_mutated_file_gives_a_network_or_a_refusal_under_any_options()
    {
        byte[][] originals =
        [
            .. GraphFileTests.Readable.Select(row => Utf8(row.Data.Item1)),
            .. Enumerable.Repeat(Tables, 4).SelectMany(tables => tables).Select(Utf8),
            GraphTool(4), Workbook(("Sheet1", "from,to\na,1")), Gzip(Utf8(Tables[0])), Zstd(Utf8(Tables[1])), Zip(("x", Utf8(Tables[2]))),
            Zip(("edges.csv", Utf8("1,2")), ("nodes.csv", Utf8("id,label\n1,a\n2,b"))),
            .. BinaryFileTests.Readable.Select(file => file.Bytes),
        ];
        var (read, refused) = (0, 0);
        for (var seed = 0; seed < 8000; seed++)
        {
            var random = new Random(seed);
            try
            {
                var network = Read(Mutated(originals[seed % originals.Length], random), RandomOptions(random)).Network;
                Assert.All([.. network.Sources, .. network.Targets], node => Assert.InRange(node, 0, network.NodeCount - 1));
                Assert.All(network.Weights.ToArray(), weight => Assert.True(double.IsFinite(weight)));
                Assert.Equal(network.EdgeCount, network.Layers?.Codes.Length ?? network.EdgeCount);
                Assert.Equal(network.NodeCount, network.Types?.Codes.Length ?? network.NodeCount);
                read++;
            }
            catch (InvalidInputException)
            {
                refused++;
            }
            catch (Exception error)
            {
                Assert.Fail($"Seed {seed}: {error}");
            }
        }

        Assert.True(read > 800 && refused > 800, $"{read} read and {refused} refused: the mutations should reach both outcomes.");
    }

    internal static byte[] Mutated(byte[] original, Random random)
    {
        var bytes = original;
        for (var left = random.Next(1, 4); left > 0; left--)
        {
            var start = random.Next(bytes.Length + 1);
            var end = random.Next(start, Math.Min(start + 12, bytes.Length) + 1);
            byte[] middle = random.Next(4) switch
            {
                0 => [],
                1 => [.. bytes[start..end], .. bytes[start..end]],
                2 => [(byte)random.Next(256)],
                _ => random.GetItems("\n\t ,;\"#%[]{}<>*-09"u8, random.Next(1, 3)),
            };
            bytes = [.. bytes[..start], .. middle, .. bytes[end..]];
        }

        return bytes;
    }

    private static ReadOptions RandomOptions(Random random)
    {
        return new()
        {
            Format = Rarely([.. NetworkReader.Formats]),
            Directed = Rarely<bool?>(true, false),
            Header = Rarely<bool?>(true, false),
            Bipartite = Rarely<bool?>(true, false),
            Layout = Rarely<TableLayout?>(TableLayout.Edges, TableLayout.Matrix, TableLayout.Lists),
            Source = Rarely("2", "to"),
            Weight = Rarely("3", "none"),
            Weights = Rarely(WeightHandling.Multiplicity, WeightHandling.Count),
            Layer = Rarely("1", "layer", "none"),
            Type = Rarely("type", "none"),
            SkipBadRows = Rarely(true),
            Simplify = Rarely(true),
            LargestComponent = Rarely(true),
            Limits = new() { MaxNodes = 1000, MaxEdges = 1000 },
        };

        T Rarely<T>(params T[] choices) => random.Next(8) == 0 ? choices[random.Next(choices.Length)] : default;
    }
}
