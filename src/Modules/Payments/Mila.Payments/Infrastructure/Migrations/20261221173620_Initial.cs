using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Payments.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.EnsureSchema(
                name: "payments");

            migrationBuilder.CreateTable(
                name: "bank_lines",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    imported_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    booked_on = table.Column<DateOnly>(type: "date", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false),
                    name = table.Column<string>(type: "text", nullable: true),
                    purpose = table.Column<string>(type: "text", nullable: true),
                    return_code = table.Column<string>(type: "text", nullable: true),
                    status = table.Column<string>(type: "text", nullable: false),
                    reason = table.Column<string>(type: "text", nullable: false),
                    member_ids = table.Column<Guid[]>(type: "uuid[]", nullable: false),
                    receipt_ids = table.Column<Guid[]>(type: "uuid[]", nullable: false),
                    debit_ids = table.Column<Guid[]>(type: "uuid[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_bank_lines", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "debit_files",
                schema: "payments",
                columns: table => new
                {
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    content = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_debit_files", x => x.run_id);
                });

            migrationBuilder.CreateTable(
                name: "debits",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    mandate_id = table.Column<Guid>(type: "uuid", nullable: false),
                    mandate_reference = table.Column<string>(type: "text", nullable: false),
                    end_to_end_id = table.Column<string>(type: "text", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false),
                    cycle_ids = table.Column<Guid[]>(type: "uuid[]", nullable: false),
                    status = table.Column<string>(type: "text", nullable: false),
                    receipt_id = table.Column<Guid>(type: "uuid", nullable: true),
                    booked_on = table.Column<DateOnly>(type: "date", nullable: true),
                    return_code = table.Column<string>(type: "text", nullable: true),
                    charge = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_debits", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "known_entries",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    fingerprint = table.Column<string>(type: "text", nullable: false),
                    bank_reference = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_known_entries", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "mandate_links",
                schema: "payments",
                columns: table => new
                {
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    mandate_id = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_mandate_links", x => x.member_id);
                });

            migrationBuilder.CreateTable(
                name: "mandates",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    reference = table.Column<string>(type: "text", nullable: false),
                    reference_key = table.Column<string>(type: "text", nullable: false),
                    iban = table.Column<string>(type: "text", nullable: false),
                    bic = table.Column<string>(type: "text", nullable: true),
                    account_holder = table.Column<string>(type: "text", nullable: false),
                    signed_on = table.Column<DateOnly>(type: "date", nullable: true),
                    revoked_on = table.Column<DateOnly>(type: "date", nullable: true),
                    blocked_by = table.Column<string>(type: "text", nullable: true),
                    last_used_on = table.Column<DateOnly>(type: "date", nullable: true),
                    collected_from = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_mandates", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "reminders",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    batch_id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    level = table.Column<int>(type: "integer", nullable: false),
                    sent_on = table.Column<DateOnly>(type: "date", nullable: false),
                    pay_by = table.Column<DateOnly>(type: "date", nullable: false),
                    by_mail = table.Column<bool>(type: "boolean", nullable: false),
                    text = table.Column<string>(type: "text", nullable: false),
                    cycle_ids = table.Column<Guid[]>(type: "uuid[]", nullable: false),
                    periods = table.Column<string[]>(type: "text[]", nullable: false),
                    amounts = table.Column<decimal[]>(type: "numeric[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_reminders", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "runs",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    collect_on = table.Column<DateOnly>(type: "date", nullable: false),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    notified_on = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_runs", x => x.id);
                });

            migrationBuilder.CreateIndex(
                name: "ix_bank_lines_status",
                schema: "payments",
                table: "bank_lines",
                column: "status");

            migrationBuilder.CreateIndex(
                name: "ix_debits_end_to_end_id",
                schema: "payments",
                table: "debits",
                column: "end_to_end_id",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_debits_member_id",
                schema: "payments",
                table: "debits",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "ix_debits_run_id",
                schema: "payments",
                table: "debits",
                column: "run_id");

            migrationBuilder.CreateIndex(
                name: "ix_known_entries_fingerprint",
                schema: "payments",
                table: "known_entries",
                column: "fingerprint");

            migrationBuilder.CreateIndex(
                name: "ix_mandate_links_mandate_id",
                schema: "payments",
                table: "mandate_links",
                column: "mandate_id");

            migrationBuilder.CreateIndex(
                name: "ix_mandates_iban",
                schema: "payments",
                table: "mandates",
                column: "iban");

            migrationBuilder.CreateIndex(
                name: "ix_mandates_reference_key",
                schema: "payments",
                table: "mandates",
                column: "reference_key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_reminders_member_id",
                schema: "payments",
                table: "reminders",
                column: "member_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "bank_lines",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "debit_files",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "debits",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "known_entries",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "mandate_links",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "mandates",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "reminders",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "runs",
                schema: "payments");
        }
    }
}
