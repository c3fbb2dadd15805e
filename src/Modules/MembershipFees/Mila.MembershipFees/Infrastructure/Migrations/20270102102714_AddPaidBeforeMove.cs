using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.MembershipFees.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddPaidBeforeMove : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "is_paid_before_move",
                schema: "fees",
                table: "items",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "paid_before_move",
                schema: "fees",
                table: "fees",
                type: "jsonb",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "opening_balance",
                schema: "fees",
                table: "accounts",
                type: "jsonb",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "is_paid_before_move",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "paid_before_move",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "opening_balance",
                schema: "fees",
                table: "accounts");
        }
    }
}
