using System.Text.Json.Serialization;

namespace Sbm.Engine.Model;

/// <summary>What kind of groups the model expects. It is the prior on the numbers of edges between them.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<GroupStructure>))]
public enum GroupStructure
{
    /// <summary>The default: nodes that link alike, in any pattern.</summary>
    [JsonStringEnumMemberName("blocks")]
    Blocks = 0,

    /// <summary>Nodes that link to each other: the planted-partition model of Zhang and Peixoto (Phys. Rev. Research 2, 043271).</summary>
    [JsonStringEnumMemberName("communities")]
    Communities = 1,
}
