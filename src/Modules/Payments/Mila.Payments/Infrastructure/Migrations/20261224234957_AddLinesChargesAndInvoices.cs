using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Payments.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddLinesChargesAndInvoices : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<Guid[]>(
                name: "charge_ids",
                schema: "payments",
                table: "reminders",
                type: "uuid[]",
                nullable: false,
                defaultValue: new Guid[0]);

            migrationBuilder.AddColumn<Guid[]>(
                name: "member_ids",
                schema: "payments",
                table: "reminders",
                type: "uuid[]",
                nullable: false,
                defaultValue: new Guid[0]);

            migrationBuilder.AddColumn<Guid>(
                name: "own_charge_id",
                schema: "payments",
                table: "reminders",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "passed_on_as",
                schema: "payments",
                table: "debits",
                type: "uuid",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "debit_lines",
                schema: "payments",
                columns: table => new
                {
                    debit_id = table.Column<Guid>(type: "uuid", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    text = table.Column<string>(type: "text", nullable: false),
                    is_charge = table.Column<bool>(type: "boolean", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_debit_lines", x => new { x.debit_id, x.position });
                });

            migrationBuilder.CreateTable(
                name: "invoice_files",
                schema: "payments",
                columns: table => new
                {
                    invoice_id = table.Column<Guid>(type: "uuid", nullable: false),
                    content = table.Column<byte[]>(type: "bytea", nullable: false),
                    kept_until = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_invoice_files", x => x.invoice_id);
                });

            migrationBuilder.CreateTable(
                name: "invoice_lines",
                schema: "payments",
                columns: table => new
                {
                    invoice_id = table.Column<Guid>(type: "uuid", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    item_id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    text = table.Column<string>(type: "text", nullable: false),
                    is_charge = table.Column<bool>(type: "boolean", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_invoice_lines", x => new { x.invoice_id, x.position });
                });

            migrationBuilder.CreateTable(
                name: "invoices",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    batch_id = table.Column<Guid>(type: "uuid", nullable: false),
                    year = table.Column<int>(type: "integer", nullable: false),
                    sequence = table.Column<int>(type: "integer", nullable: false),
                    number = table.Column<string>(type: "text", nullable: false),
                    payer_id = table.Column<Guid>(type: "uuid", nullable: false),
                    issued_on = table.Column<DateOnly>(type: "date", nullable: false),
                    sum = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false),
                    by_mail = table.Column<bool>(type: "boolean", nullable: false),
                    cancels_id = table.Column<Guid>(type: "uuid", nullable: true),
                    cancelled_by_id = table.Column<Guid>(type: "uuid", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_invoices", x => x.id);
                });

            migrationBuilder.CreateIndex(
                name: "ix_debits_receipt_id",
                schema: "payments",
                table: "debits",
                column: "receipt_id");

            migrationBuilder.CreateIndex(
                name: "ix_debit_lines_member_id",
                schema: "payments",
                table: "debit_lines",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "ix_invoice_lines_member_id",
                schema: "payments",
                table: "invoice_lines",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "ix_invoices_batch_id",
                schema: "payments",
                table: "invoices",
                column: "batch_id");

            migrationBuilder.CreateIndex(
                name: "ix_invoices_cancels_id",
                schema: "payments",
                table: "invoices",
                column: "cancels_id",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_invoices_payer_id",
                schema: "payments",
                table: "invoices",
                column: "payer_id");

            migrationBuilder.CreateIndex(
                name: "ix_invoices_year_sequence",
                schema: "payments",
                table: "invoices",
                columns: new[] { "year", "sequence" },
                unique: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "debit_lines",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "invoice_files",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "invoice_lines",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "invoices",
                schema: "payments");

            migrationBuilder.DropIndex(
                name: "ix_debits_receipt_id",
                schema: "payments",
                table: "debits");

            migrationBuilder.DropColumn(
                name: "charge_ids",
                schema: "payments",
                table: "reminders");

            migrationBuilder.DropColumn(
                name: "member_ids",
                schema: "payments",
                table: "reminders");

            migrationBuilder.DropColumn(
                name: "own_charge_id",
                schema: "payments",
                table: "reminders");

            migrationBuilder.DropColumn(
                name: "passed_on_as",
                schema: "payments",
                table: "debits");
        }
    }
}
