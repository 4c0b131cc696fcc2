using System.Text.RegularExpressions;

namespace Sbm.Engine.Formats.Readings;

/// <summary>Two columns whose names mark them as the ends of an edge.</summary>
/// <param name="Source">The first end's column.</param>
/// <param name="Target">The second end's column.</param>
/// <param name="Stem">The words that the names have in common, such as "id" in source_id and target_id.</param>
internal sealed record EndPair(int Source, int Target, string Stem)
{
    /// <summary>Whether the names are words such as head and tail, which may as well be nodes.</summary>
    public bool IsEveryday { get; init; }

    public bool Holds(int column) => column == Source || column == Target;
}

/// <summary>How surely a column's name says that it holds weights.</summary>
internal enum WeightName
{
    None,

    /// <summary>A measure of each edge, of which 0 may be a true value.</summary>
    Score,
    Likely,
    Certain,
}

/// <summary>What the names of columns say about them.</summary>
internal static partial class HeaderNames
{
    private static readonly HashSet<string> SourceWords = Set(
        "source from src origin orig sender ego start tf regulator citing follower bait parent quelle von");

    private static readonly HashSet<string> TargetWords = Set(
        "target to dst dest destination tgt trg receiver recipient alter end cited followee followed prey child ziel nach");

    /// <summary>Words that mark the ends only together, since each alone is common in names or in other columns.</summary>
    private static readonly string[][] EverydayPairs = [.. (
        "head/tail subject/object send/receive exporter/importer origen/destino origem/destino fuente/destino "
            + "fuente/objetivo fonte/alvo "
        + "desde/hasta emisor/receptor de/para de/a de/à de/vers source/cible sujet/objet expéditeur/destinataire émetteur/récepteur"
        + " origine/destination origine/destinazione "
        + "sorgente/destinazione "
        + "da/a absender/empfänger sender/empfänger van/naar bron/doel fra/til från/till od/do źródło/cel kaynak/hedef "
        + "источник/цель откуда/куда от/кому 源/目标 起点/终点 始点/終点 출발/도착").Split(' ').Select(pair => pair.Split('/'))];

    private static readonly HashSet<string> NodeWords = Set(
        "node vertex id name label gene protein interactor participant partner symbol user person actor author "
            + "character item entity "
        + "word species member var column col nodo nó noeud nœud knoten узел 节点");

    private static readonly HashSet<string> PropertyWords = Set(
        "type kind class category group color colour x y lat lon lng latitude longitude port date time year pos "
            + "position score weight degree size layer");

    private static readonly HashSet<string> NodeListWords = Set(
        "node nodes nodelist vertex vertices actors people elements attributes attrs nodos nós noeuds knoten");

    private static readonly HashSet<string> AnnotationWords = Set("synonym synonyms alias aliases alt organism taxid "
        + "xref annotation");

    private static readonly HashSet<string> PartnerWords = Set("plant flower animal pollinator visitor insect bee bird host parasite parasitoid "
        + "pathogen virus predator prey consumer resource herbivore disperser drug disease ligand receptor");

    private static readonly HashSet<string> WeightNames = Set(
        "weight weights edgeweight w wt value count counts n freq frequency strength multiplicity combinedscore nbr nb cnt occurrences anzahl gewicht "
            + "poids peso waga вес 权重 重み");

    private static readonly HashSet<string> ScoreNames = Set(
        "score correlation corr cor r rho similarity confidence intensity sign rating flow amount volume visits trips "
            + "passengers");

    /// <summary>The pairs of columns that may be an edge's ends, the likeliest first.</summary>
    public static List<EndPair> EndPairs(string[] header)
    {
        var columns = header.Take(500)
            .Select((name, index) => (Index: index, Words: Words(name)))
            .Where(column => column.Words.Length <= 5 && !column.Words.Any(PropertyWords.Contains))
            .ToArray();
        var (sources, targets) = (WithWord(SourceWords), WithWord(TargetWords));
        var thirds = WithWord(["3", "c"]).Select(column => column.Stem).ToHashSet();
        var numbered = Match(WithWord(["1", "a", "i"]), WithWord(["2", "b", "j"]))
            .Where(pair => pair.Stem.Split(' ').Any(NodeWords.Contains) && !thirds.Contains(pair.Stem));
        List<EndPair> pairs = [.. Match(sources, targets).Concat(numbered).OrderBy(IsAnnotation).ThenBy(StemRank)];

        // Names that do not match each other, as in from_user and to_page, come last.
        var unmatched = sources.Where(IsUnpaired).Zip(targets.Where(IsUnpaired))
            .Where(pair => pair.First.Index != pair.Second.Index)
            .Select(pair => new EndPair(pair.First.Index, pair.Second.Index, pair.First.Stem));
        pairs = [.. pairs, .. unmatched];

        // They yield to the usual words, except where those have a stem that is no word for a node, as flags do.
        var firstOdd = pairs.FindIndex(pair => !IsPlainStem(pair.Stem) && pair.Stem.Contains(' '));
        if (pairs.Count == 0 || firstOdd == 0)
        {
            pairs.InsertRange(0, EverydayPairs.SelectMany(words => Match(WithWord([words[0]]), WithWord([words[1]])))
                .Where(pair => IsPlainStem(pair.Stem))
                .Select(InOrderIfHeadAndTail)
                .OrderBy(StemRank)
                .Distinct());
        }

        return pairs;

        bool IsUnpaired((int Index, string Stem) column) => !pairs.Exists(pair => pair.Holds(column.Index));

        // A knowledge graph's edge leads from its head, and a graph theorist's from its tail. Each writes that one first.
        EndPair InOrderIfHeadAndTail(EndPair pair) => pair.Source > pair.Target && Words(header[pair.Source]).Contains("head")
            ? new(pair.Target, pair.Source, pair.Stem) { IsEveryday = true }
            : pair with { IsEveryday = true };

        (int Index, string Stem)[] WithWord(HashSet<string> marks) =>
        [
            .. columns.Where(column => column.Words.Any(marks.Contains)).Take(10)
                .Select(column => (column.Index, string.Join(' ', column.Words.Where(word => !marks.Contains(word))))),
        ];

        static IEnumerable<EndPair> Match((int Index, string Stem)[] firsts, (int Index, string Stem)[] seconds) =>
            from first in firsts
            join second in seconds on first.Stem equals second.Stem
            where first.Index != second.Index
            select new EndPair(first.Index, second.Index, first.Stem);

        static bool IsPlainStem(string stem) => stem == "" || stem.Split(' ').All(NodeWords.Contains);

        static int StemRank(EndPair pair) =>
            pair.Stem switch { "" => 0, "id" or "node" or "node id" => 1, _ => 2 + pair.Stem.Count(' ') };
    }

    /// <summary>The columns that give one attribute for both ends, as source_type and target_type do.</summary>
    public static (int Source, int Target)? EndAttribute(string[] header, string attribute)
    {
        var (source, target) = attribute == "layer"
            ? (Find([.. SourceWords, "1"]), Find([.. TargetWords, "2"]))
            : (Find(SourceWords), Find(TargetWords));
        return source >= 0 && target >= 0 ? (source, target) : null;

        int Find(HashSet<string> marks) => Array.FindIndex(header, name =>
            Words(name) is var words && words.Count(marks.Contains) == 1
                && words.Where(word => !marks.Contains(word)).SequenceEqual(Words(attribute)));
    }

    /// <summary>Whether two columns are named like the sides of an interaction, as plant and pollinator, or bat_species and fig_species are.</summary>
    public static bool ArePartners(string[] one, string[] other) => (one, other) switch
    {
        ([var first, "species" or "sp"], [var second, "species" or "sp"]) => first != second,
        ([var first, .. [] or ["name" or "id"]], [var second, .. [] or ["name" or "id"]]) =>
            first != second && PartnerWords.Contains(first) && PartnerWords.Contains(second),
        _ => false,
    };

    /// <summary>Whether the columns describe the ends rather than name them, as BioGRID's synonyms and organisms do.</summary>
    public static bool IsAnnotation(EndPair pair) => pair.Stem.Split(' ').Any(AnnotationWords.Contains);

    public static WeightName AsWeight(string name) => Words(name) switch
    {
        ["weight" or "weights"] => WeightName.Certain,
        var words when words.Contains("weight") || WeightNames.Contains(string.Concat(words)) => WeightName.Likely,
        [var word] when ScoreNames.Contains(word) => WeightName.Score,
        _ => WeightName.None,
    };

    /// <summary>Whether a column may number the rows, as those that R, pandas and databases add.</summary>
    public static bool IsRowIndex(string name) =>
        string.Concat(Words(name)) is "" or "unnamed0" or "index" or "id" or "edgeid" or "edge" or "row" or "rowid" or "no" or "nr" or "x" or "1";

    /// <summary>Whether a name is none, or the one that pandas or R gives a column that had none.</summary>
    public static bool IsUnnamed(string name) => name is "" or "X" or "...1" || name.StartsWith("Unnamed: 0", StringComparison.Ordinal);

    /// <summary>Whether a column measures, ranks or describes something, rather than names it.</summary>
    public static bool IsMeasure(string name) => AsWeight(name) != WeightName.None
        || (Words(name) is [.., var last] && (PropertyWords.Contains(last) || last is "rank" or "order" or "age" or "count" or "sex" or "gender"));

    /// <summary>Whether the table begins like Gephi's list of nodes.</summary>
    public static bool ListsNodes(string[] header) =>
        header is [var first, var second, ..] && string.Concat(Words(first)) is "id" or "index" or "nodeid"
            && Words(second) is ["label" or "name"];

    /// <summary>Whether a file or a sheet is named like a table of nodes.</summary>
    public static bool IsCalledNodes(string name) => Words(name).Intersect(NodeListWords).Any();

    /// <summary>
    /// Whether a cell has only words that headers use, perhaps with a number or a letter, as in "Gene A" or "user_id".
    /// </summary>
    public static bool IsHeaderWord(string cell) => Words(cell) is var words && words.Any(IsKnown)
        && words.All(word => IsKnown(word) || word.Length == 1 || word.All(char.IsDigit));

    /// <summary>The lower-case words and numbers of a name, however they are joined.</summary>
    public static string[] Words(string name) =>
        [.. Word().Matches(name[..Math.Min(name.Length, 200)]).SelectMany(word => Glued().Split(word.Value.ToLowerInvariant())).Where(word => word != "")];

    private static bool IsKnown(string word) =>
        NodeWords.Contains(word) || SourceWords.Contains(word) || TargetWords.Contains(word) || word == "weight";

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L}+|\d+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\A(source|target)|\A(from|to|src|dst)?(node|vertex)(id|name|a|b)?\z|\A(from|to|src|dst)(id|name)\z")]
    private static partial Regex Glued();
}
