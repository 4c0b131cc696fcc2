using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Sbm.Jobs;
using Sbm.Jobs.Storage;
using Sbm.Tests.Service;

namespace Sbm.Tests.Jobs;

public sealed class StorageTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly Databases databases = fixture.Service.App.Services.GetRequiredService<Databases>();
    private readonly CancellationToken cancellation = TestContext.Current.CancellationToken;

    [Fact]
    public void The_migrations_make_the_schema_that_the_code_expects()
    {
        using var database = databases.OpenForAllOwners();

        Assert.False(database.Database.HasPendingModelChanges());
    }

    [Fact]
    public async Task A_database_that_a_later_release_has_migrated_is_refused()
    {
        var connectionString = await TestDatabase.CreateAsync();
        using var upgraded = new Databases(connectionString, new WorkerSettings());
        var migration = new SchemaMigration(upgraded, NullLogger<SchemaMigration>.Instance);
        await migration.StartAsync(cancellation);
        await TestDatabase.QueryAsync<object>(connectionString, """INSERT INTO sbm_migrations VALUES ('29990101000000_Later', '99.0')""");

        var refusal = await Assert.ThrowsAsync<UnfitDatabaseException>(() => migration.StartAsync(cancellation));

        Assert.Contains("29990101000000_Later", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(PackedBlob.ChunkLength)]
    [InlineData(PackedBlob.ChunkLength + 1)]
    public async Task A_blob_of_any_length_replaces_the_last_and_comes_back_whole(int length)
    {
        await using var database = databases.OpenForAllOwners();
        var blobs = new Blobs(database, (await UploadAsync()).Id, jobId: null);
        var bytes = new byte[length];
        new Random(1).NextBytes(bytes);

        await blobs.WriteAsync(PackedBlob.Of("blob", new byte[3 * PackedBlob.ChunkLength]));
        await blobs.WriteAsync(PackedBlob.Of("blob", bytes));

        Assert.True((await blobs.ReadAsync("blob", cancellation)).AsSpan().SequenceEqual(bytes));
    }

    [Fact]
    public async Task An_owner_sees_no_row_of_another()
    {
        await fixture.Client.RunJobAsync(await fixture.Client.UploadAsync("a b"), "fit");
        await using var mine = databases.OpenFor("local");
        await using var theirs = databases.OpenFor("stranger");

        Assert.True(await mine.Networks.AnyAsync(cancellation) && await mine.Jobs.AnyAsync(cancellation));
        Assert.Equal(0, await theirs.Jobs.CountAsync(cancellation) + await theirs.Networks.ExecuteDeleteAsync(cancellation));
    }

    [Fact]
    public async Task A_network_s_lock_tells_the_time_at_which_it_was_got_and_not_at_which_it_was_asked_for()
    {
        var id = (await UploadAsync()).Id;
        await using var holder = databases.OpenForAllOwners();
        await using var waiter = databases.OpenForAllOwners();
        await using var holding = await holder.Database.BeginTransactionAsync(cancellation);
        await holder.LockNetworkAsync(id);
        var waiting = waiter.LockNetworkAsync(id);
        await Calls.UntilAsync(() => fixture.Service.QueryAsync<bool>("SELECT count(*) > 0 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'"));

        var released = await holder.LockNetworkAsync(id);
        await holding.CommitAsync(cancellation);

        Assert.True(await waiting >= released);
    }

    [Fact]
    public async Task The_cache_forgets_the_network_that_was_used_least_lately()
    {
        var (first, second, third) = (await UploadAsync(), await UploadAsync(), await UploadAsync());
        var roomy = new NetworkCache(databases, new LimitSettings());
        await roomy.GetAsync(first, cancellation);
        var cache = new NetworkCache(databases, new LimitSettings { CacheBytes = roomy.Bytes * 5 / 2 });
        var (kept, dropped) = (await cache.GetAsync(first, cancellation), await cache.GetAsync(second, cancellation));

        await cache.GetAsync(first, cancellation);
        await cache.GetAsync(third, cancellation);

        Assert.Same(kept, await cache.GetAsync(first, cancellation));
        Assert.NotSame(dropped, await cache.GetAsync(second, cancellation));
        Assert.Equal(Cliques.Read(Cliques.Three).Targets, kept.Targets);
    }

    [Fact]
    public async Task A_network_too_large_for_the_cache_is_shared_while_it_is_in_use_and_not_kept_after()
    {
        var row = await UploadAsync();
        var cache = new NetworkCache(databases, new LimitSettings { CacheBytes = 0 });
        var inUse = Cliques.Read(Cliques.Three);

        cache.Add(row, inUse, blobLength: 1000, revision: 1);
        Assert.Same(inUse, await cache.GetAsync(row, cancellation));
        Assert.NotSame(inUse, await cache.GetAsync(row, revision: 2, cancellation));

        var unused = AddUnused(cache, row);
        GC.Collect();
        Assert.False(unused.IsAlive);
        GC.KeepAlive(cache);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference AddUnused(NetworkCache cache, NetworkRow row)
    {
        var network = Cliques.Read(Cliques.Three);
        cache.Add(row, network, blobLength: 1000);
        return new WeakReference(network);
    }

    private async Task<NetworkRow> UploadAsync()
    {
        var id = Guid.Parse((await fixture.Client.UploadAsync(Cliques.Three)).Split('/')[^1]);
        await using var database = databases.OpenForAllOwners();
        return await database.Networks.SingleAsync(network => network.Id == id, cancellation);
    }
}
