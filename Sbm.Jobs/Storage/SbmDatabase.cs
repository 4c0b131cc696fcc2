using System.Text.Json;
using System.Transactions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Sbm.Jobs.Storage;

/// <summary>The tables, as one owner sees them. With no owner, as workers see them: whole.</summary>
internal sealed class SbmDatabase(DbContextOptions<SbmDatabase> options, string? owner, TimeSpan longestSilence) : DbContext(options)
{
    /// <summary>A field of the context, so that the query filters read it anew for each.</summary>
    private readonly string? owner = owner;

    public string Owner => owner ?? throw new InvalidOperationException("This view of the database belongs to no owner.");

    public DbSet<NetworkRow> Networks => Set<NetworkRow>();

    public DbSet<JobRow> Jobs => Set<JobRow>();

    public DbSet<BatchRow> Batches => Set<BatchRow>();

    public DbSet<ChunkRow> Chunks => Set<ChunkRow>();

    public DbSet<GroupNameRow> GroupNames => Set<GroupNameRow>();

    /// <summary>Runs a change and saves it. The transaction is an ambient one, the only kind that Hangfire joins.</summary>
    public async Task<T> InTransactionAsync<T>(Func<Task<T>> change)
    {
        var settings = new TransactionOptions { IsolationLevel = IsolationLevel.ReadCommitted, Timeout = TransactionManager.MaximumTimeout };
        using var scope = new TransactionScope(TransactionScopeOption.Required, settings, TransactionScopeAsyncFlowOption.Enabled);

        // Or a process that froze, or dropped off the network, would hold its locks until TCP gave up on it.
        await Database.ExecuteSqlAsync($"SELECT set_config('idle_in_transaction_session_timeout', {(int)longestSilence.TotalMilliseconds}::text, true)");
        var result = await change();
        await SaveChangesAsync();
        scope.Complete();
        return result;
    }

    /// <summary>
    /// Takes the lock under which a network's jobs change, and which its deletion waits for. One lock for them all rules out deadlocks.
    /// Returns the database's time, on which all machines agree, or null if the network is gone.
    /// </summary>
    public async Task<DateTime?> LockNetworkAsync(Guid id)
    {
        // Without the subquery, the clock would be read before the wait for the lock.
        var times = Database.SqlQuery<DateTime>($"SELECT clock_timestamp() FROM (SELECT id FROM networks WHERE id = {id} FOR NO KEY UPDATE) AS locked");
        return await times.ToListAsync() is [var now] ? now : null;
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var networks = modelBuilder.Entity<NetworkRow>();
        networks.HasQueryFilter(network => owner == null || network.Owner == owner);
        networks.HasIndex(network => new { network.Owner, network.Id });
        networks.HasIndex(network => new { network.Owner, network.IdempotencyKey }).IsUnique();
        networks.HasIndex(network => new { network.Owner, network.Name, network.Id });
        networks.HasIndex(network => network.Tags).HasMethod("gin");
        networks.Property(network => network.CreatedAt).HasDefaultValueSql("now()");
        StoreAsJson(networks.Property(network => network.Warnings));
        StoreAsJson(networks.Property(network => network.LayerNames));
        StoreAsJson(networks.Property(network => network.TypeNames));
        StoreAsJson(networks.Property(network => network.AttributeNames));

        var jobs = modelBuilder.Entity<JobRow>();
        jobs.HasQueryFilter(job => owner == null || job.Owner == owner);
        jobs.HasOne<NetworkRow>().WithMany().HasForeignKey(job => job.NetworkId);
        jobs.HasOne<JobRow>().WithMany().HasForeignKey(job => job.ParentId).OnDelete(DeleteBehavior.Cascade);
        jobs.HasMany(job => job.Batches).WithOne().HasForeignKey(batch => batch.JobId);
        jobs.HasIndex(job => new { job.Owner, job.Id });
        jobs.HasIndex(job => new { job.Owner, job.IdempotencyKey }).IsUnique();
        jobs.HasIndex(job => job.FinishedAt);
        jobs.HasIndex(job => new { job.Owner, job.Name, job.Id });
        jobs.HasIndex(job => new { job.Owner, job.Status, job.Id });
        jobs.HasIndex(job => new { job.Owner, job.Kind, job.Id });
        jobs.HasIndex(job => new { job.Owner, job.Ending });
        jobs.HasIndex(job => job.Tags).HasMethod("gin");
        jobs.Property(job => job.Kind).HasConversion<string>();
        jobs.Property(job => job.Status).HasConversion<string>();
        jobs.Property(job => job.Options).HasConversion(jobOptions => OptionsJson.Write(jobOptions), json => OptionsJson.Read(json));

        modelBuilder.Entity<BatchRow>().HasIndex(batch => batch.DeliveryId);

        var groupNames = modelBuilder.Entity<GroupNameRow>();
        groupNames.HasKey(name => new { name.JobId, name.Division, name.Number });
        groupNames.HasOne<JobRow>().WithMany().HasForeignKey(name => name.JobId);

        var chunks = modelBuilder.Entity<ChunkRow>();
        chunks.HasOne<NetworkRow>().WithMany().HasForeignKey(chunk => chunk.NetworkId);
        chunks.HasOne<JobRow>().WithMany().HasForeignKey(chunk => chunk.JobId).OnDelete(DeleteBehavior.Cascade);
        chunks.HasIndex(chunk => new { chunk.NetworkId, chunk.JobId, chunk.Name, chunk.Position }).IsUnique();
    }

    /// <summary>Unlike PostgreSQL's own text, JSON can hold any character that a file had.</summary>
    private static void StoreAsJson<T>(PropertyBuilder<T> property) => property.HasConversion(
        value => JsonSerializer.Serialize(value, JsonSerializerOptions.Web),
        json => JsonSerializer.Deserialize<T>(json, JsonSerializerOptions.Web)!);
}
