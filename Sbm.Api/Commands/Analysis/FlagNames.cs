using System.Text.Json;
using System.Text.RegularExpressions;
using Sbm.Api.Http;
using Sbm.Api.Jobs;
using Sbm.Api.Networks;
using Sbm.Api.Results;
using Sbm.Api.Warnings;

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

    /// <summary>Spells the names of options in a message as flags: <c>layout=matrix</c> becomes <c>--layout matrix</c>.</summary>
    public static string Spell(string message) => Mention().Replace(message, mention => FieldNames.Contains(mention.Groups["field"].Value)
        ? Setting(mention.Groups["field"].Value, mention.Groups["value"].Value)
        : mention.Value);

    /// <summary>A warning's message and, unless that already has them, the flags of its cure.</summary>
    public static string Spell(WarningResponse warning)
    {
        var message = Spell(warning.Message);
        var changes = warning.Cure?.Reading.Concat(warning.Cure.Job).ToList() ?? [];
        var settings = changes.Where(change => change.Value is not null).Select(change => Setting(change.Key, TextOf(change.Value))).ToList();
        var dropped = changes.Where(change => change.Value is null).Select(change => Of(change.Key)).ToList();
        if (dropped.Count == 0 && settings.TrueForAll(setting => message.Contains(setting, StringComparison.Ordinal)))
        {
            return message;
        }

        string[] parts = [string.Join(' ', settings), dropped.Count == 0 ? "" : $"without {string.Join(", ", dropped)}"];
        return $"{message}\n  {warning.Cure!.Label}: {string.Join(", ", parts.Where(part => part != ""))}";
    }

    /// <summary>A flag that is set to true needs no value.</summary>
    private static string Setting(string field, string value) => value is "" or "true" ? Of(field) : $"{Of(field)} {value}";

    private static string TextOf(object? value) => JsonSerializer.SerializeToElement(value, ApiJson.Options).GetRawText().Trim('"');

    // A message names an option as name=value, as its first word, or in camel case.
    [GeneratedRegex(@"(?<![\w'""-])(?:(?<field>[a-z]\w*)=(?<value>[\w-]+)|^(?<field>[a-z]\w*)|(?<field>[a-z]+[A-Z]\w*))")]
    private static partial Regex Mention();
}
