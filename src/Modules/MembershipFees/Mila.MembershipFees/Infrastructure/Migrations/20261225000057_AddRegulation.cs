using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.MembershipFees.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddRegulation : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "ix_fees_member_id",
                schema: "fees",
                table: "fees");

            migrationBuilder.AddColumn<bool>(
                name: "is_passed_on",
                schema: "fees",
                table: "payments",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<Guid>(
                name: "admission_of_fee_id",
                schema: "fees",
                table: "items",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "admission_type_id",
                schema: "fees",
                table: "items",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "admission_to",
                schema: "fees",
                table: "items",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "basis",
                schema: "fees",
                table: "items",
                type: "jsonb",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "deferred",
                schema: "fees",
                table: "items",
                type: "jsonb",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "cause",
                schema: "fees",
                table: "items",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "invoice_number",
                schema: "fees",
                table: "items",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "is_touched_only_by_run",
                schema: "fees",
                table: "items",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<decimal>(
                name: "quantity",
                schema: "fees",
                table: "items",
                type: "numeric(12,2)",
                precision: 12,
                scale: 2,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "row_key",
                schema: "fees",
                table: "items",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "text",
                schema: "fees",
                table: "items",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<decimal>(
                name: "unit_price",
                schema: "fees",
                table: "items",
                type: "numeric(12,2)",
                precision: 12,
                scale: 2,
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "admission_from",
                schema: "fees",
                table: "fees",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "expires_on",
                schema: "fees",
                table: "fees",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "extended_until",
                schema: "fees",
                table: "fees",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "group_id",
                schema: "fees",
                table: "fees",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "not_before",
                schema: "fees",
                table: "fees",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "own_amount",
                schema: "fees",
                table: "fees",
                type: "jsonb",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "place_id",
                schema: "fees",
                table: "fees",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "position",
                schema: "fees",
                table: "fees",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<string>(
                name: "rhythm",
                schema: "fees",
                table: "fees",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "rhythms",
                schema: "fees",
                table: "fees",
                type: "jsonb",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "since",
                schema: "fees",
                table: "fees",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "type_since",
                schema: "fees",
                table: "fees",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "until",
                schema: "fees",
                table: "fees",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "year_starts",
                schema: "fees",
                table: "fees",
                type: "integer",
                nullable: false,
                defaultValue: 1);

            migrationBuilder.AddColumn<string>(
                name: "options",
                schema: "fees",
                table: "fee_types",
                type: "jsonb",
                nullable: false,
                defaultValue: "{}");

            migrationBuilder.AddColumn<DateOnly>(
                name: "earlier_join",
                schema: "fees",
                table: "accounts",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "household_id",
                schema: "fees",
                table: "accounts",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "household_payer_id",
                schema: "fees",
                table: "accounts",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "is_child",
                schema: "fees",
                table: "accounts",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "is_contact",
                schema: "fees",
                table: "accounts",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "rhythm",
                schema: "fees",
                table: "accounts",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "ceilings",
                schema: "fees",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false, collation: "mila_reading_order"),
                    amount = table.Column<decimal>(type: "numeric(12,2)", precision: 12, scale: 2, nullable: false),
                    fee_type_ids = table.Column<Guid[]>(type: "uuid[]", nullable: false),
                    children_until = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_ceilings", x => x.id);
                });

            migrationBuilder.CreateIndex(
                name: "ix_payments_receipt_id",
                schema: "fees",
                table: "payments",
                column: "receipt_id");

            migrationBuilder.CreateIndex(
                name: "ix_items_due_on",
                schema: "fees",
                table: "items",
                column: "due_on",
                filter: "kind = 'charge'");

            migrationBuilder.CreateIndex(
                name: "ix_fees_expires_on",
                schema: "fees",
                table: "fees",
                column: "expires_on",
                filter: "expires_on IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "ix_fees_member_id_position",
                schema: "fees",
                table: "fees",
                columns: new[] { "member_id", "position" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_fees_position",
                schema: "fees",
                table: "fees",
                column: "position",
                filter: "position <> 0 OR year_starts <> 1 OR rhythm IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "ix_accounts_household_payer_id",
                schema: "fees",
                table: "accounts",
                column: "household_payer_id",
                filter: "household_payer_id IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "ceilings",
                schema: "fees");

            migrationBuilder.DropIndex(
                name: "ix_payments_receipt_id",
                schema: "fees",
                table: "payments");

            migrationBuilder.DropIndex(
                name: "ix_items_due_on",
                schema: "fees",
                table: "items");

            migrationBuilder.DropIndex(
                name: "ix_fees_expires_on",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropIndex(
                name: "ix_fees_member_id_position",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropIndex(
                name: "ix_fees_position",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropIndex(
                name: "ix_accounts_household_payer_id",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "is_passed_on",
                schema: "fees",
                table: "payments");

            migrationBuilder.DropColumn(
                name: "admission_of_fee_id",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "admission_to",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "basis",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "deferred",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "admission_type_id",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "cause",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "invoice_number",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "is_touched_only_by_run",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "quantity",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "row_key",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "text",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "unit_price",
                schema: "fees",
                table: "items");

            migrationBuilder.DropColumn(
                name: "admission_from",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "expires_on",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "extended_until",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "group_id",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "not_before",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "own_amount",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "place_id",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "position",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "rhythm",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "rhythms",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "since",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "type_since",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "until",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "year_starts",
                schema: "fees",
                table: "fees");

            migrationBuilder.DropColumn(
                name: "options",
                schema: "fees",
                table: "fee_types");

            migrationBuilder.DropColumn(
                name: "earlier_join",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "household_id",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "household_payer_id",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "is_child",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "is_contact",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "rhythm",
                schema: "fees",
                table: "accounts");

            migrationBuilder.CreateIndex(
                name: "ix_fees_member_id",
                schema: "fees",
                table: "fees",
                column: "member_id",
                unique: true);
        }
    }
}
