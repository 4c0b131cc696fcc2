using System.Text.Json;
using System.Text.RegularExpressions;
using Sbm.Api.Http;
using Sbm.Api.Jobs;
using Sbm.Api.Networks;
using Sbm.Api.Results;

namespace Sbm.Api.Commands.Analysis;

/// <summary>The API's <c>maxGroups</c> is the command's <c>--max-groups</c>.</summary>
internal static partial class FlagNames
{
    private static readonly HashSet<string> FieldNames =
    [
        .. from type in typeof(JobRequest).Assembly.GetTypes()
           where type == typeof(UploadQuery) || type == typeof(FigureQuery)
               || (type.IsSubclassOf(typeof(JobRequest)) && !type.IsAbstract)
           from field in RequestField.AllOf(type)
           select field.Name,
    ];

    public static string Of(string field) => $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(field)}";

    /// <summary>Puts a message that was written for the API in the command's terms: <c>layout=matrix</c> becomes <c>--layout matrix</c>.</summary>
    public static string Reword(string message) => Setting().Replace(Mention().Replace(message, Flag), "${flag}${value}");

    private static string Flag(Match mention) => FieldNames.Contains(mention.Groups["field"].Value)
        ? Of(mention.Groups["field"].Value) + (mention.Value.EndsWith('=') ? " " : "")
        : mention.Value;

    // "--weights set to count" is "--weights count", and a flag that is set to true needs no value.
    [GeneratedRegex(@"(?<flag>--[a-z-]+)(?: set)? to(?: true|(?<value> (?:false|none|count)))\b")]
    private static partial Regex Setting();

    // A name before an equals sign or "set to", one that opens the message, or one in camel case, which is no English word.
    [GeneratedRegex(@"(?<![\w'""-])(?:(?<field>[a-z]\w*)(?:=|(?= set to ))|^(?<field>[a-z]\w*)|(?<field>[a-z]+[A-Z]\w*))")]
    private static partial Regex Mention();
}
