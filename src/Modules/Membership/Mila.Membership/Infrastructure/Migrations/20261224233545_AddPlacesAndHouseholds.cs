using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddPlacesAndHouseholds : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropPrimaryKey(
                name: "pk_group_links",
                schema: "membership",
                table: "group_links");

            migrationBuilder.AddColumn<Guid>(
                name: "id",
                schema: "membership",
                table: "group_links",
                type: "uuid",
                nullable: false,
                defaultValueSql: "gen_random_uuid()");

            migrationBuilder.AddColumn<DateOnly>(
                name: "added_on",
                schema: "membership",
                table: "group_links",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "is_in_search",
                schema: "membership",
                table: "group_links",
                type: "boolean",
                nullable: false,
                defaultValue: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "since",
                schema: "membership",
                table: "group_links",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "until",
                schema: "membership",
                table: "group_links",
                type: "date",
                nullable: true);

            migrationBuilder.AddPrimaryKey(
                name: "pk_group_links",
                schema: "membership",
                table: "group_links",
                column: "id");

            migrationBuilder.CreateTable(
                name: "contacts",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    organisation = table.Column<string>(type: "text", nullable: true),
                    first_name = table.Column<string>(type: "text", nullable: true),
                    last_name = table.Column<string>(type: "text", nullable: true),
                    email = table.Column<string>(type: "text", nullable: true),
                    street = table.Column<string>(type: "text", nullable: true),
                    house_number = table.Column<string>(type: "text", nullable: true),
                    postal_code = table.Column<string>(type: "text", nullable: true),
                    city = table.Column<string>(type: "text", nullable: true),
                    country = table.Column<string>(type: "text", nullable: false),
                    is_erased = table.Column<bool>(type: "boolean", nullable: false),
                    version = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_contacts", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "households",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false, collation: "mila_reading_order"),
                    payer_id = table.Column<Guid>(type: "uuid", nullable: false),
                    version = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_households", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "household_links",
                schema: "membership",
                columns: table => new
                {
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    household_id = table.Column<Guid>(type: "uuid", nullable: false),
                    role = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_household_links", x => x.member_id);
                    table.ForeignKey(
                        name: "fk_household_links_households_household_id",
                        column: x => x.household_id,
                        principalSchema: "membership",
                        principalTable: "households",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "fk_household_links_members_member_id",
                        column: x => x.member_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_group_links_member_id",
                schema: "membership",
                table: "group_links",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "ix_household_links_household_id",
                schema: "membership",
                table: "household_links",
                column: "household_id");

            migrationBuilder.CreateIndex(
                name: "ix_households_payer_id",
                schema: "membership",
                table: "households",
                column: "payer_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "contacts",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "household_links",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "households",
                schema: "membership");

            migrationBuilder.DropPrimaryKey(
                name: "pk_group_links",
                schema: "membership",
                table: "group_links");

            migrationBuilder.DropIndex(
                name: "ix_group_links_member_id",
                schema: "membership",
                table: "group_links");

            migrationBuilder.DropColumn(
                name: "id",
                schema: "membership",
                table: "group_links");

            migrationBuilder.DropColumn(
                name: "added_on",
                schema: "membership",
                table: "group_links");

            migrationBuilder.DropColumn(
                name: "is_in_search",
                schema: "membership",
                table: "group_links");

            migrationBuilder.DropColumn(
                name: "since",
                schema: "membership",
                table: "group_links");

            migrationBuilder.DropColumn(
                name: "until",
                schema: "membership",
                table: "group_links");

            migrationBuilder.AddPrimaryKey(
                name: "pk_group_links",
                schema: "membership",
                table: "group_links",
                columns: new[] { "member_id", "group_id" });
        }
    }
}
