using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.MembershipFees.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.EnsureSchema(
                name: "fees");

            migrationBuilder.CreateTable(
                name: "accounts",
                schema: "fees",
                columns: table => new
                {
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_number = table.Column<string>(type: "text", nullable: false),
                    member_name = table.Column<string>(type: "text", nullable: false, collation: "mila_reading_order"),
                    join_date = table.Column<DateOnly>(type: "date", nullable: true),
                    exit_date = table.Column<DateOnly>(type: "date", nullable: true),
                    fee_type_id = table.Column<Guid>(type: "uuid", nullable: true),
                    interval = table.Column<string>(type: "text", nullable: true),
                    schedule_dates = table.Column<DateOnly[]>(type: "date[]", nullable: false),
                    schedule_type_ids = table.Column<Guid[]>(type: "uuid[]", nullable: false),
                    fee_start = table.Column<DateOnly>(type: "date", nullable: true),
                    fee_start_is_manual = table.Column<bool>(type: "boolean", nullable: false),
                    earlier_exit = table.Column<DateOnly>(type: "date", nullable: true),
                    deleted_starts = table.Column<DateOnly[]>(type: "date[]", nullable: false),
                    billed_until = table.Column<DateOnly>(type: "date", nullable: true),
                    next_due = table.Column<DateOnly>(type: "date", nullable: true),
                    credit = table.Column<decimal>(type: "numeric(12,2)", precision: 12, scale: 2, nullable: false),
                    billing_failure = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_accounts", x => x.member_id);
                });

            migrationBuilder.CreateTable(
                name: "cycles",
                schema: "fees",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    fee_type_id = table.Column<Guid>(type: "uuid", nullable: false),
                    cycle_start = table.Column<DateOnly>(type: "date", nullable: false),
                    cycle_end = table.Column<DateOnly>(type: "date", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(12,2)", precision: 12, scale: 2, nullable: false),
                    paid_amount = table.Column<decimal>(type: "numeric(12,2)", precision: 12, scale: 2, nullable: false),
                    paid_on = table.Column<DateOnly>(type: "date", nullable: true),
                    status = table.Column<string>(type: "text", nullable: false),
                    notes = table.Column<string>(type: "text", nullable: true),
                    is_touched = table.Column<bool>(type: "boolean", nullable: false),
                    reserved_for = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_cycles", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "fee_types",
                schema: "fees",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false, collation: "mila_reading_order"),
                    name_key = table.Column<string>(type: "text", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(12,2)", precision: 12, scale: 2, nullable: false),
                    interval = table.Column<string>(type: "text", nullable: false),
                    description = table.Column<string>(type: "text", nullable: true),
                    archived = table.Column<bool>(type: "boolean", nullable: false),
                    successor_age = table.Column<int>(type: "integer", nullable: true),
                    successor_id = table.Column<Guid>(type: "uuid", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_fee_types", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "payments",
                schema: "fees",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    receipt_id = table.Column<Guid>(type: "uuid", nullable: false),
                    cycle_id = table.Column<Guid>(type: "uuid", nullable: true),
                    cycle_start = table.Column<DateOnly>(type: "date", nullable: true),
                    cycle_end = table.Column<DateOnly>(type: "date", nullable: true),
                    amount = table.Column<decimal>(type: "numeric(12,2)", precision: 12, scale: 2, nullable: false),
                    paid_on = table.Column<DateOnly>(type: "date", nullable: false),
                    method = table.Column<string>(type: "text", nullable: false),
                    note = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_payments", x => x.id);
                });

            migrationBuilder.CreateIndex(
                name: "ix_accounts_fee_type_id",
                schema: "fees",
                table: "accounts",
                column: "fee_type_id");

            migrationBuilder.CreateIndex(
                name: "ix_accounts_next_due",
                schema: "fees",
                table: "accounts",
                column: "next_due");

            migrationBuilder.CreateIndex(
                name: "ix_cycles_cycle_end_status",
                schema: "fees",
                table: "cycles",
                columns: new[] { "cycle_end", "status" })
                .Annotation("Npgsql:IndexInclude", new[] { "member_id", "amount", "paid_amount" });

            migrationBuilder.CreateIndex(
                name: "ix_cycles_member_id_cycle_start",
                schema: "fees",
                table: "cycles",
                columns: new[] { "member_id", "cycle_start" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_fee_types_name_key",
                schema: "fees",
                table: "fee_types",
                column: "name_key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_payments_member_id",
                schema: "fees",
                table: "payments",
                column: "member_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "accounts",
                schema: "fees");

            migrationBuilder.DropTable(
                name: "cycles",
                schema: "fees");

            migrationBuilder.DropTable(
                name: "fee_types",
                schema: "fees");

            migrationBuilder.DropTable(
                name: "payments",
                schema: "fees");
        }
    }
}
