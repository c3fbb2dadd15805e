using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Payments.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddStatementDetails : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterColumn<string>(
                name: "fingerprint",
                schema: "payments",
                table: "known_entries",
                type: "text",
                nullable: true,
                oldClrType: typeof(string),
                oldType: "text");

            migrationBuilder.AddColumn<string>(
                name: "account",
                schema: "payments",
                table: "known_entries",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<decimal>(
                name: "amount",
                schema: "payments",
                table: "known_entries",
                type: "numeric(16,2)",
                precision: 16,
                scale: 2,
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "booked_on",
                schema: "payments",
                table: "known_entries",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "format",
                schema: "payments",
                table: "known_entries",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "iban_hash",
                schema: "payments",
                table: "known_entries",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "name_hash",
                schema: "payments",
                table: "known_entries",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "purpose_hash",
                schema: "payments",
                table: "known_entries",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "quoted_id",
                schema: "payments",
                table: "known_entries",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "shape",
                schema: "payments",
                table: "known_entries",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "was_cancelled",
                schema: "payments",
                table: "debits",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<Guid>(
                name: "entry_id",
                schema: "payments",
                table: "bank_lines",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "iban",
                schema: "payments",
                table: "bank_lines",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "is_batch",
                schema: "payments",
                table: "bank_lines",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "kind",
                schema: "payments",
                table: "bank_lines",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "mandate_reference",
                schema: "payments",
                table: "bank_lines",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "nature",
                schema: "payments",
                table: "bank_lines",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<decimal>(
                name: "original_amount",
                schema: "payments",
                table: "bank_lines",
                type: "numeric(16,2)",
                precision: 16,
                scale: 2,
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "partner_id",
                schema: "payments",
                table: "bank_lines",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "reference_text",
                schema: "payments",
                table: "bank_lines",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "reviewed_at",
                schema: "payments",
                table: "bank_lines",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "run_id",
                schema: "payments",
                table: "bank_lines",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<decimal[]>(
                name: "shares",
                schema: "payments",
                table: "bank_lines",
                type: "numeric[]",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "statement_periods",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    account = table.Column<string>(type: "text", nullable: true),
                    first_day = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: false),
                    opening = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: true),
                    closing = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_statement_periods", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "statement_uploads",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    file_name = table.Column<string>(type: "text", nullable: false),
                    content = table.Column<byte[]>(type: "bytea", nullable: false),
                    uploaded_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_statement_uploads", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "table_layouts",
                schema: "payments",
                columns: table => new
                {
                    key = table.Column<string>(type: "text", nullable: false),
                    fields = table.Column<string[]>(type: "text[]", nullable: false),
                    headers = table.Column<string[]>(type: "text[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_table_layouts", x => x.key);
                });

            migrationBuilder.CreateIndex(
                name: "ix_known_entries_booked_on",
                schema: "payments",
                table: "known_entries",
                column: "booked_on");

            migrationBuilder.CreateIndex(
                name: "ix_bank_lines_booked_on",
                schema: "payments",
                table: "bank_lines",
                column: "booked_on");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "statement_periods",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "statement_uploads",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "table_layouts",
                schema: "payments");

            migrationBuilder.DropIndex(
                name: "ix_known_entries_booked_on",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropIndex(
                name: "ix_bank_lines_booked_on",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "account",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropColumn(
                name: "amount",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropColumn(
                name: "booked_on",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropColumn(
                name: "format",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropColumn(
                name: "iban_hash",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropColumn(
                name: "name_hash",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropColumn(
                name: "purpose_hash",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropColumn(
                name: "quoted_id",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropColumn(
                name: "shape",
                schema: "payments",
                table: "known_entries");

            migrationBuilder.DropColumn(
                name: "was_cancelled",
                schema: "payments",
                table: "debits");

            migrationBuilder.DropColumn(
                name: "entry_id",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "iban",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "is_batch",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "kind",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "mandate_reference",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "nature",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "original_amount",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "partner_id",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "reference_text",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "reviewed_at",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "run_id",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "shares",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.AlterColumn<string>(
                name: "fingerprint",
                schema: "payments",
                table: "known_entries",
                type: "text",
                nullable: false,
                defaultValue: "",
                oldClrType: typeof(string),
                oldType: "text",
                oldNullable: true);
        }
    }
}
