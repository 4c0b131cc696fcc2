using Microsoft.EntityFrameworkCore.Migrations;

namespace Sbm.Jobs.Storage.Migrations;

/// <summary>A network says whether its edges have times. None that was stored earlier has any.</summary>
internal sealed partial class EdgesWithTimes : Migration
{
    protected override void Up(MigrationBuilder migrationBuilder) =>
        migrationBuilder.AddColumn<bool>("has_times", "networks", type: "boolean", nullable: false, defaultValue: false);

    protected override void Down(MigrationBuilder migrationBuilder) => migrationBuilder.DropColumn("has_times", "networks");
}
