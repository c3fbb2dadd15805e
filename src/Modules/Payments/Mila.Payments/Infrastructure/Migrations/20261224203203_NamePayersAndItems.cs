using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Payments.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class NamePayersAndItems : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.RenameColumn(
                name: "member_id",
                schema: "payments",
                table: "reminders",
                newName: "payer_id");

            migrationBuilder.RenameColumn(
                name: "cycle_ids",
                schema: "payments",
                table: "reminders",
                newName: "item_ids");

            migrationBuilder.RenameIndex(
                name: "ix_reminders_member_id",
                schema: "payments",
                table: "reminders",
                newName: "ix_reminders_payer_id");

            migrationBuilder.RenameColumn(
                name: "member_id",
                schema: "payments",
                table: "debits",
                newName: "payer_id");

            migrationBuilder.RenameColumn(
                name: "cycle_ids",
                schema: "payments",
                table: "debits",
                newName: "item_ids");

            migrationBuilder.RenameIndex(
                name: "ix_debits_member_id",
                schema: "payments",
                table: "debits",
                newName: "ix_debits_payer_id");

            migrationBuilder.AddColumn<decimal>(
                name: "taken_back_amount",
                schema: "payments",
                table: "debits",
                type: "numeric(16,2)",
                precision: 16,
                scale: 2,
                nullable: false,
                defaultValue: 0m);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "taken_back_amount",
                schema: "payments",
                table: "debits");

            migrationBuilder.RenameColumn(
                name: "payer_id",
                schema: "payments",
                table: "reminders",
                newName: "member_id");

            migrationBuilder.RenameColumn(
                name: "item_ids",
                schema: "payments",
                table: "reminders",
                newName: "cycle_ids");

            migrationBuilder.RenameIndex(
                name: "ix_reminders_payer_id",
                schema: "payments",
                table: "reminders",
                newName: "ix_reminders_member_id");

            migrationBuilder.RenameColumn(
                name: "payer_id",
                schema: "payments",
                table: "debits",
                newName: "member_id");

            migrationBuilder.RenameColumn(
                name: "item_ids",
                schema: "payments",
                table: "debits",
                newName: "cycle_ids");

            migrationBuilder.RenameIndex(
                name: "ix_debits_payer_id",
                schema: "payments",
                table: "debits",
                newName: "ix_debits_member_id");
        }
    }
}
