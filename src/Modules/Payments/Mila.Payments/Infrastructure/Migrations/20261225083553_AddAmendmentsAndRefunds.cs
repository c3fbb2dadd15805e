using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Payments.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddAmendmentsAndRefunds : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "creditor_id",
                schema: "payments",
                table: "runs",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "creditor_name",
                schema: "payments",
                table: "runs",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "collected_as",
                schema: "payments",
                table: "mandates",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "collected_by_id",
                schema: "payments",
                table: "mandates",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "collected_by_name",
                schema: "payments",
                table: "mandates",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "holder_city",
                schema: "payments",
                table: "mandates",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "holder_country",
                schema: "payments",
                table: "mandates",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "holder_house_number",
                schema: "payments",
                table: "mandates",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "holder_postal_code",
                schema: "payments",
                table: "mandates",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "holder_street",
                schema: "payments",
                table: "mandates",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "split_from_id",
                schema: "payments",
                table: "mandates",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "iban",
                schema: "payments",
                table: "debits",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "refund_files",
                schema: "payments",
                columns: table => new
                {
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    content = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_refund_files", x => x.run_id);
                });

            migrationBuilder.CreateTable(
                name: "refund_runs",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    execute_on = table.Column<DateOnly>(type: "date", nullable: false),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_refund_runs", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "refunds",
                schema: "payments",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    payer_id = table.Column<Guid>(type: "uuid", nullable: false),
                    end_to_end_id = table.Column<string>(type: "text", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false),
                    account_holder = table.Column<string>(type: "text", nullable: false),
                    iban = table.Column<string>(type: "text", nullable: false),
                    status = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_refunds", x => x.id);
                });

            migrationBuilder.CreateIndex(
                name: "ix_refunds_end_to_end_id",
                schema: "payments",
                table: "refunds",
                column: "end_to_end_id",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_refunds_payer_id",
                schema: "payments",
                table: "refunds",
                column: "payer_id");

            migrationBuilder.CreateIndex(
                name: "ix_refunds_run_id",
                schema: "payments",
                table: "refunds",
                column: "run_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "refund_files",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "refund_runs",
                schema: "payments");

            migrationBuilder.DropTable(
                name: "refunds",
                schema: "payments");

            migrationBuilder.DropColumn(
                name: "creditor_id",
                schema: "payments",
                table: "runs");

            migrationBuilder.DropColumn(
                name: "creditor_name",
                schema: "payments",
                table: "runs");

            migrationBuilder.DropColumn(
                name: "collected_as",
                schema: "payments",
                table: "mandates");

            migrationBuilder.DropColumn(
                name: "collected_by_id",
                schema: "payments",
                table: "mandates");

            migrationBuilder.DropColumn(
                name: "collected_by_name",
                schema: "payments",
                table: "mandates");

            migrationBuilder.DropColumn(
                name: "holder_city",
                schema: "payments",
                table: "mandates");

            migrationBuilder.DropColumn(
                name: "holder_country",
                schema: "payments",
                table: "mandates");

            migrationBuilder.DropColumn(
                name: "holder_house_number",
                schema: "payments",
                table: "mandates");

            migrationBuilder.DropColumn(
                name: "holder_postal_code",
                schema: "payments",
                table: "mandates");

            migrationBuilder.DropColumn(
                name: "holder_street",
                schema: "payments",
                table: "mandates");

            migrationBuilder.DropColumn(
                name: "split_from_id",
                schema: "payments",
                table: "mandates");

            migrationBuilder.DropColumn(
                name: "iban",
                schema: "payments",
                table: "debits");
        }
    }
}
