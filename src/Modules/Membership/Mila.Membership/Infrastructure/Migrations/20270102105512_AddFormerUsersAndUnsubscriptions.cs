using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddFormerUsersAndUnsubscriptions : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "is_official",
                schema: "membership",
                table: "mailings",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<Guid>(
                name: "sent_by_id",
                schema: "membership",
                table: "mailings",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "unsubscribed_count",
                schema: "membership",
                table: "mailings",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<Guid>(
                name: "decided_by_id",
                schema: "membership",
                table: "join_requests",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "started_by_id",
                schema: "membership",
                table: "imports",
                type: "uuid",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "former_users",
                schema: "membership",
                columns: table => new
                {
                    user_id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_former_users", x => x.user_id);
                    table.ForeignKey(
                        name: "fk_former_users_members_member_id",
                        column: x => x.member_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "unsubscriptions",
                schema: "membership",
                columns: table => new
                {
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_unsubscriptions", x => x.member_id);
                    table.ForeignKey(
                        name: "fk_unsubscriptions_members_member_id",
                        column: x => x.member_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_former_users_member_id",
                schema: "membership",
                table: "former_users",
                column: "member_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "former_users",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "unsubscriptions",
                schema: "membership");

            migrationBuilder.DropColumn(
                name: "is_official",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "sent_by_id",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "unsubscribed_count",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "decided_by_id",
                schema: "membership",
                table: "join_requests");

            migrationBuilder.DropColumn(
                name: "started_by_id",
                schema: "membership",
                table: "imports");
        }
    }
}
