using System.Runtime.CompilerServices;
using Sbm.Engine;

namespace Sbm.Tests.Architecture;

public sealed class TypeNameTests
{
    [Fact]
    public void No_two_types_of_the_engine_share_a_name()
    {
        var types = typeof(BlockModel).Assembly.GetTypes()
            .Where(type => type.Namespace?.StartsWith("Sbm.", StringComparison.Ordinal) == true)
            .Where(type => !type.FullName.Contains('<') && !type.IsDefined(typeof(CompilerGeneratedAttribute), false))
            .ToList();

        var shared = types.GroupBy(type => type.Name.Split('`')[0]).Where(name => name.Count() > 1);

        Assert.Contains(typeof(Warning), types);
        Assert.Empty(shared.Select(name => string.Join(" and ", name)));
    }
}
