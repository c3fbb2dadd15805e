using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.MembershipFees.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class SplitAccounts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "fees",
                schema: "fees",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    fee_type_id = table.Column<Guid>(type: "uuid", nullable: true),
                    interval = table.Column<string>(type: "text", nullable: true),
                    schedule_dates = table.Column<DateOnly[]>(type: "date[]", nullable: false),
                    schedule_type_ids = table.Column<Guid[]>(type: "uuid[]", nullable: false),
                    fee_start = table.Column<DateOnly>(type: "date", nullable: true),
                    fee_start_is_manual = table.Column<bool>(type: "boolean", nullable: false),
                    deleted_starts = table.Column<DateOnly[]>(type: "date[]", nullable: false),
                    billed_until = table.Column<DateOnly>(type: "date", nullable: true),
                    next_due = table.Column<DateOnly>(type: "date", nullable: true),
                    review_on = table.Column<DateOnly>(type: "date", nullable: true),
                    billing_failure = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_fees", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "items",
                schema: "fees",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    due_on = table.Column<DateOnly>(type: "date", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(12,2)", precision: 12, scale: 2, nullable: false),
                    paid_amount = table.Column<decimal>(type: "numeric(12,2)", precision: 12, scale: 2, nullable: false),
                    paid_on = table.Column<DateOnly>(type: "date", nullable: true),
                    status = table.Column<string>(type: "text", nullable: false),
                    notes = table.Column<string>(type: "text", nullable: true),
                    is_touched = table.Column<bool>(type: "boolean", nullable: false),
                    reserved_for = table.Column<string>(type: "text", nullable: true),
                    fee_id = table.Column<Guid>(type: "uuid", nullable: true),
                    fee_type_id = table.Column<Guid>(type: "uuid", nullable: true),
                    cycle_start = table.Column<DateOnly>(type: "date", nullable: true),
                    cycle_end = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_items", x => x.id);
                });

            // A member's one fee takes their id. The credit is not copied: it is the sum of the payment lines without an item.
            migrationBuilder.Sql("""
                INSERT INTO fees.fees (
                    id, member_id, fee_type_id, interval, schedule_dates, schedule_type_ids, fee_start, fee_start_is_manual,
                    deleted_starts, billed_until, next_due, review_on, billing_failure)
                SELECT
                    member_id, member_id, fee_type_id, interval, schedule_dates, schedule_type_ids, fee_start, fee_start_is_manual,
                    deleted_starts, billed_until, next_due, next_due, billing_failure
                FROM fees.accounts;

                INSERT INTO fees.items (
                    id, kind, member_id, due_on, amount, paid_amount, paid_on, status, notes, is_touched, reserved_for,
                    fee_id, fee_type_id, cycle_start, cycle_end)
                SELECT
                    id, 'cycle', member_id, cycle_start, amount, paid_amount, paid_on, status, notes, is_touched, reserved_for,
                    member_id, fee_type_id, cycle_start, cycle_end
                FROM fees.cycles;
                """);

            migrationBuilder.DropTable(
                name: "cycles",
                schema: "fees");

            migrationBuilder.DropIndex(
                name: "ix_accounts_fee_type_id",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropIndex(
                name: "ix_accounts_interval_member_id",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropIndex(
                name: "ix_accounts_next_due",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "billed_until",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "billing_failure",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "credit",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "deleted_starts",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "fee_start",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "fee_start_is_manual",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "fee_type_id",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "interval",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "next_due",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "schedule_dates",
                schema: "fees",
                table: "accounts");

            migrationBuilder.DropColumn(
                name: "schedule_type_ids",
                schema: "fees",
                table: "accounts");

            migrationBuilder.RenameColumn(
                name: "cycle_id",
                schema: "fees",
                table: "payments",
                newName: "item_id");

            migrationBuilder.CreateIndex(
                name: "ix_fees_fee_type_id",
                schema: "fees",
                table: "fees",
                column: "fee_type_id");

            migrationBuilder.CreateIndex(
                name: "ix_fees_interval_member_id",
                schema: "fees",
                table: "fees",
                columns: new[] { "interval", "member_id" });

            migrationBuilder.CreateIndex(
                name: "ix_fees_member_id",
                schema: "fees",
                table: "fees",
                column: "member_id",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_fees_review_on",
                schema: "fees",
                table: "fees",
                column: "review_on");

            migrationBuilder.CreateIndex(
                name: "ix_items_cycle_end_status_member_id",
                schema: "fees",
                table: "items",
                columns: new[] { "cycle_end", "status", "member_id" })
                .Annotation("Npgsql:IndexInclude", new[] { "amount", "paid_amount" });

            migrationBuilder.CreateIndex(
                name: "ix_items_member_id",
                schema: "fees",
                table: "items",
                column: "member_id",
                filter: "is_touched");

            migrationBuilder.CreateIndex(
                name: "ix_items_member_id_cycle_start_fee_id",
                schema: "fees",
                table: "items",
                columns: new[] { "member_id", "cycle_start", "fee_id" },
                unique: true);

            migrationBuilder.Sql("ANALYZE fees.fees, fees.items;");
        }
    }
}
