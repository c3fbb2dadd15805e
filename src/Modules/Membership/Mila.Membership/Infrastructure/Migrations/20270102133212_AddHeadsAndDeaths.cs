using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddHeadsAndDeaths : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateOnly>(
                name: "died_on",
                schema: "membership",
                table: "members",
                type: "date",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "group_heads",
                schema: "membership",
                columns: table => new
                {
                    group_id = table.Column<Guid>(type: "uuid", nullable: false),
                    user_id = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_group_heads", x => new { x.user_id, x.group_id });
                    table.ForeignKey(
                        name: "fk_group_heads_groups_group_id",
                        column: x => x.group_id,
                        principalSchema: "membership",
                        principalTable: "groups",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_group_heads_group_id",
                schema: "membership",
                table: "group_heads",
                column: "group_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "group_heads",
                schema: "membership");

            migrationBuilder.DropColumn(
                name: "died_on",
                schema: "membership",
                table: "members");
        }
    }
}
