using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddMergingAndFieldRules : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<Guid>(
                name: "group_id",
                schema: "membership",
                table: "custom_fields",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "max",
                schema: "membership",
                table: "custom_fields",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "min",
                schema: "membership",
                table: "custom_fields",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "pattern",
                schema: "membership",
                table: "custom_fields",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "pattern_hint",
                schema: "membership",
                table: "custom_fields",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "section",
                schema: "membership",
                table: "custom_fields",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "distinct_pairs",
                schema: "membership",
                columns: table => new
                {
                    first_id = table.Column<Guid>(type: "uuid", nullable: false),
                    second_id = table.Column<Guid>(type: "uuid", nullable: false),
                    marked_on = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_distinct_pairs", x => new { x.first_id, x.second_id });
                    table.ForeignKey(
                        name: "fk_distinct_pairs_members_first_id",
                        column: x => x.first_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "fk_distinct_pairs_members_second_id",
                        column: x => x.second_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "member_aliases",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_number = table.Column<string>(type: "text", nullable: false),
                    first_name = table.Column<string>(type: "text", nullable: true),
                    last_name = table.Column<string>(type: "text", nullable: true),
                    email = table.Column<string>(type: "text", nullable: true),
                    merged_on = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_member_aliases", x => x.id);
                    table.ForeignKey(
                        name: "fk_member_aliases_members_member_id",
                        column: x => x.member_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_distinct_pairs_second_id",
                schema: "membership",
                table: "distinct_pairs",
                column: "second_id");

            migrationBuilder.CreateIndex(
                name: "ix_member_aliases_member_id",
                schema: "membership",
                table: "member_aliases",
                column: "member_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "distinct_pairs",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "member_aliases",
                schema: "membership");

            migrationBuilder.DropColumn(
                name: "group_id",
                schema: "membership",
                table: "custom_fields");

            migrationBuilder.DropColumn(
                name: "max",
                schema: "membership",
                table: "custom_fields");

            migrationBuilder.DropColumn(
                name: "min",
                schema: "membership",
                table: "custom_fields");

            migrationBuilder.DropColumn(
                name: "pattern",
                schema: "membership",
                table: "custom_fields");

            migrationBuilder.DropColumn(
                name: "pattern_hint",
                schema: "membership",
                table: "custom_fields");

            migrationBuilder.DropColumn(
                name: "section",
                schema: "membership",
                table: "custom_fields");
        }
    }
}
