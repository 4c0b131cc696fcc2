using Sbm.Api.Hosting;
using Sbm.Tests.Commands;
using Sbm.Tests.Service;

namespace Sbm.Tests.Jobs;

public sealed class ContainerTests
{
    /// <summary>The first two figures are what the runtime reports under 4 GiB, under 512 MiB, and with no limit on 24 GiB.</summary>
    [Theory]
    [InlineData(3072, 3686, 4096L - 256)]
    [InlineData(384, 460, null)]
    [InlineData(24_576, 22_118, null)]
    public void The_heap_gets_a_container_s_memory_but_for_a_reserve(long heap, long highLoad, long? larger) =>
        Assert.Equal(larger << 20, ContainerMemory.LargerHeap(heap << 20, highLoad << 20));

    [Fact]
    public async Task A_worker_sizes_itself_by_the_runtime_s_limits_and_keeps_to_a_heap_that_was_set_by_hand()
    {
        using var workspace = new Workspace();
        workspace.Variables["ConnectionStrings__Sbm"] = await TestDatabase.CreateAsync();
        workspace.Variables["DOTNET_PROCESSOR_COUNT"] = "3";
        workspace.Variables["DOTNET_GCHeapHardLimit"] = $"{2000L << 20:X}";

        await using var worker = workspace.StartSbm("worker");

        Assert.Equal("3 thread(s) and 1600 MiB for jobs", await worker.LineAfterAsync("This worker has"));
    }
}
