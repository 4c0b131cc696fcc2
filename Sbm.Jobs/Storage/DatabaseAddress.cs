using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using Npgsql;

namespace Sbm.Jobs.Storage;

/// <summary>Reads the address of a database in the forms that hosts hand out: a URI, libpq's keywords, or Npgsql's own.</summary>
internal static partial class DatabaseAddress
{
    /// <summary>Npgsql's name for each of libpq's keywords that it has.</summary>
    private static readonly Dictionary<string, string> NpgsqlNames = new()
    {
        ["host"] = "Host",
        ["hostaddr"] = "Host",
        ["port"] = "Port",
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["password"] = "Password",
        ["passfile"] = "Passfile",
        ["options"] = "Options",
        ["application_name"] = "Application Name",
        ["connect_timeout"] = "Timeout",
        ["client_encoding"] = "Client Encoding",
        ["sslmode"] = "SSL Mode",
        ["sslnegotiation"] = "SSL Negotiation",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["channel_binding"] = "Channel Binding",
        ["gssencmode"] = "GSS Encryption Mode",
        ["target_session_attrs"] = "Target Session Attributes",
    };

    /// <summary>Gives it in Npgsql's form.</summary>
    /// <exception cref="ValidationException">It cannot be read. The message never holds the password.</exception>
    public static string Read(string address)
    {
        try
        {
            var builder = UriForm().Match(address.Trim()) is { Success: true } uri ? Build(KeywordsOfUri(uri))
                : KeywordForm().Match(address) is { Success: true } keywords ? Build(KeywordsOf(keywords))
                : new NpgsqlConnectionStringBuilder(address);
            return builder.Host is null ? throw Unreadable("It names no host.") : builder.ConnectionString;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw Unreadable("Its form is postgres://USER:PASSWORD@HOST/DATABASE, or \"Host=…;Database=…;Username=…;Password=…\".");
        }
    }

    private static IEnumerable<(string, string)> KeywordsOfUri(Match uri)
    {
        string[] parts = ["user", "password", "host", "port", "dbname"];
        var query = uri.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(parameter => parameter.Split('=', 2));
        return parts.Select(part => (Keyword: part, uri.Groups[part].Value))
            .Concat(query.Select(pair => (Keyword: pair[0], Value: pair.ElementAtOrDefault(1) ?? "")))
            .Select(pair => (pair.Keyword, Uri.UnescapeDataString(pair.Value)));
    }

    private static IEnumerable<(string, string)> KeywordsOf(Match keywords) => keywords.Groups["keyword"].Captures.Zip(
        keywords.Groups["value"].Captures,
        (keyword, value) => (keyword.Value, Escape().Replace(value.Value, "$1")));

    private static NpgsqlConnectionStringBuilder Build(IEnumerable<(string Keyword, string Value)> keywords)
    {
        NpgsqlConnectionStringBuilder builder = [];
        // Npgsql trusts the system's authorities unless it is given a file.
        foreach (var (keyword, value) in keywords.Where(pair => pair is not ((_, "") or ("sslrootcert", "system"))))
        {
            var name = NpgsqlNames.GetValueOrDefault(keyword)
                ?? throw Unreadable($"It has a parameter that is none of {string.Join(", ", NpgsqlNames.Keys)}. Leave that out.");
            builder[name] = keyword == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value;
        }

        return builder;
    }

    private static ValidationException Unreadable(string cure) => new($"ConnectionStrings__Sbm cannot be read. {cure}");

    /// <summary>System.Uri takes neither several hosts nor a socket's path. Several hosts keep their ports, as Npgsql wants them.</summary>
    [GeneratedRegex("""
        \Apostgres(ql)?://
        ((?<user>[^:/?]*?) (:(?<password>[^/]*))? @)?
        ((?<host>[^/?,@:\[]*) (:(?<port>[0-9]+))? | \[(?<host>[0-9a-f:.]+)\] (:(?<port>[0-9]+))? | (?<host>[^/?@]*,[^/?@]*))
        (/(?<dbname>[^?@]*))? (\?(?<query>.*))?\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex UriForm();

    /// <summary>Two pairs or more, with spaces between them where Npgsql's form has semicolons.</summary>
    [GeneratedRegex("""
        \A(?![^\s']*;) (\s* (?<keyword>[a-z_]+) \s*=\s* ('(?<value>(\\.|[^'\\])*)' | (?<value>(\\.|[^\s'\\])+)) (?<!;) (?=\s|\z)){2,} \s*\z
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex KeywordForm();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();
}
