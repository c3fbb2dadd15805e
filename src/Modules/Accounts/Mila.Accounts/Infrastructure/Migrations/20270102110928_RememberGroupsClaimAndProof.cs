using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Accounts.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class RememberGroupsClaimAndProof : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "confirmed_at",
                schema: "accounts",
                table: "sign_ins",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "groups_claims",
                schema: "accounts",
                columns: table => new
                {
                    setup = table.Column<string>(type: "text", nullable: false),
                    was_sent = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_groups_claims", x => x.setup);
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "groups_claims",
                schema: "accounts");

            migrationBuilder.DropColumn(
                name: "confirmed_at",
                schema: "accounts",
                table: "sign_ins");
        }
    }
}
