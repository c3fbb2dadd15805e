using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Bookkeeping.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class Donations : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "donation_receipts",
                schema: "books",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    batch_id = table.Column<Guid>(type: "uuid", nullable: false),
                    year = table.Column<int>(type: "integer", nullable: false),
                    sequence = table.Column<int>(type: "integer", nullable: false),
                    donor_id = table.Column<Guid>(type: "uuid", nullable: false),
                    issued_on = table.Column<DateOnly>(type: "date", nullable: false),
                    gift_year = table.Column<int>(type: "integer", nullable: false),
                    sum = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false),
                    by_mail = table.Column<bool>(type: "boolean", nullable: false),
                    cancelled_on = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_donation_receipts", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "expense_waivers",
                schema: "books",
                columns: table => new
                {
                    part_id = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_expense_waivers", x => x.part_id);
                    table.ForeignKey(
                        name: "fk_expense_waivers_parts_part_id",
                        column: x => x.part_id,
                        principalSchema: "books",
                        principalTable: "parts",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "donation_receipt_files",
                schema: "books",
                columns: table => new
                {
                    receipt_id = table.Column<Guid>(type: "uuid", nullable: false),
                    content = table.Column<byte[]>(type: "bytea", nullable: false),
                    kept_until = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_donation_receipt_files", x => x.receipt_id);
                    table.ForeignKey(
                        name: "fk_donation_receipt_files_donation_receipts_receipt_id",
                        column: x => x.receipt_id,
                        principalSchema: "books",
                        principalTable: "donation_receipts",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_donation_receipts_donor_id",
                schema: "books",
                table: "donation_receipts",
                column: "donor_id");

            migrationBuilder.CreateIndex(
                name: "ix_donation_receipts_year_sequence",
                schema: "books",
                table: "donation_receipts",
                columns: new[] { "year", "sequence" },
                unique: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "donation_receipt_files",
                schema: "books");

            migrationBuilder.DropTable(
                name: "expense_waivers",
                schema: "books");

            migrationBuilder.DropTable(
                name: "donation_receipts",
                schema: "books");
        }
    }
}
