using Microsoft.EntityFrameworkCore.Migrations;

namespace Sbm.Jobs.Storage.Migrations;

/// <summary>An upload may have an idempotency key. Idle workers hear of each delivery, and take the owners in turn.</summary>
internal sealed partial class UploadKeysAndTurns : Migration
{
    private static readonly string[] KeyOfOwner = ["owner", "idempotency_key"];

    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.AddColumn<string>("idempotency_key", "networks", type: "text", nullable: true);
        migrationBuilder.AddColumn<string>("request_hash", "networks", type: "text", nullable: true);
        migrationBuilder.CreateIndex("ix_networks_owner_idempotency_key", "networks", KeyOfOwner, unique: true);
        migrationBuilder.CreateIndex("ix_batches_delivery_id", "batches", "delivery_id");
        migrationBuilder.Sql("""
            CREATE TABLE turns (owner text PRIMARY KEY, taken_at timestamptz NOT NULL);
            CREATE FUNCTION notify_batch_delivered() RETURNS trigger LANGUAGE plpgsql AS $$
            BEGIN
                NOTIFY sbm_batch_delivered;
                RETURN NULL;
            END $$;
            CREATE TRIGGER batch_delivered AFTER INSERT OR UPDATE OF delivery_id ON batches
            FOR EACH ROW WHEN (NEW.delivery_id IS NOT NULL) EXECUTE FUNCTION notify_batch_delivered();
            """);
    }

    protected override void Down(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.Sql("DROP FUNCTION notify_batch_delivered CASCADE; DROP TABLE turns");
        migrationBuilder.DropIndex("ix_batches_delivery_id", "batches");
        migrationBuilder.DropColumn("request_hash", "networks");
        migrationBuilder.DropColumn("idempotency_key", "networks");
    }
}
