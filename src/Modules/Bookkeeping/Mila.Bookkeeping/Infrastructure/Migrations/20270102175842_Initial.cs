using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Bookkeeping.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.EnsureSchema(
                name: "books");

            migrationBuilder.CreateTable(
                name: "accounts",
                schema: "books",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    own_name = table.Column<string>(type: "text", nullable: true),
                    iban = table.Column<string>(type: "text", nullable: true),
                    opening_balance = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false),
                    is_opening_typed = table.Column<bool>(type: "boolean", nullable: false),
                    number = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_accounts", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "categories",
                schema: "books",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    standard = table.Column<string>(type: "text", nullable: true),
                    kind = table.Column<string>(type: "text", nullable: false),
                    own_name = table.Column<string>(type: "text", nullable: true),
                    number = table.Column<string>(type: "text", nullable: false),
                    sphere = table.Column<int>(type: "integer", nullable: false),
                    is_archived = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_categories", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "closed_years",
                schema: "books",
                columns: table => new
                {
                    year = table.Column<int>(type: "integer", nullable: false),
                    closed_on = table.Column<DateOnly>(type: "date", nullable: false),
                    books_start = table.Column<DateOnly>(type: "date", nullable: false),
                    open_fees = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false),
                    members_owing = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_closed_years", x => x.year);
                });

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
                name: "entries",
                schema: "books",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    number = table.Column<int>(type: "integer", nullable: false),
                    account_id = table.Column<Guid>(type: "uuid", nullable: false),
                    date = table.Column<DateOnly>(type: "date", nullable: false),
                    counts_on = table.Column<DateOnly>(type: "date", nullable: false),
                    paid_on = table.Column<DateOnly>(type: "date", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false),
                    source = table.Column<string>(type: "text", nullable: false),
                    source_id = table.Column<Guid>(type: "uuid", nullable: true),
                    is_amount_typed = table.Column<bool>(type: "boolean", nullable: false),
                    is_account_proven = table.Column<bool>(type: "boolean", nullable: false),
                    party = table.Column<string>(type: "text", nullable: true),
                    purpose = table.Column<string>(type: "text", nullable: true),
                    text = table.Column<string>(type: "text", nullable: true),
                    party_key = table.Column<long>(type: "bigint", nullable: true),
                    words_key = table.Column<long>(type: "bigint", nullable: true),
                    waiting_line_id = table.Column<Guid>(type: "uuid", nullable: true),
                    may_be_fee = table.Column<bool>(type: "boolean", nullable: false),
                    corrects_id = table.Column<Guid>(type: "uuid", nullable: true),
                    corrects_number = table.Column<int>(type: "integer", nullable: true),
                    corrected_by_number = table.Column<int>(type: "integer", nullable: true),
                    move_partner_id = table.Column<Guid>(type: "uuid", nullable: true),
                    checked_on = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_entries", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "vouchers",
                schema: "books",
                columns: table => new
                {
                    file_id = table.Column<Guid>(type: "uuid", nullable: false),
                    entry_id = table.Column<Guid>(type: "uuid", nullable: false),
                    added_on = table.Column<DateOnly>(type: "date", nullable: false),
                    kept_until = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_vouchers", x => x.file_id);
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

            migrationBuilder.CreateTable(
                name: "parts",
                schema: "books",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    entry_id = table.Column<Guid>(type: "uuid", nullable: false),
                    origin = table.Column<string>(type: "text", nullable: false),
                    amount = table.Column<decimal>(type: "numeric(16,2)", precision: 16, scale: 2, nullable: false),
                    is_expense = table.Column<bool>(type: "boolean", nullable: false),
                    category_id = table.Column<Guid>(type: "uuid", nullable: true),
                    sphere = table.Column<int>(type: "integer", nullable: true),
                    group_id = table.Column<Guid>(type: "uuid", nullable: true),
                    group_name = table.Column<string>(type: "text", nullable: true),
                    person_id = table.Column<Guid>(type: "uuid", nullable: true),
                    made_as = table.Column<string>(type: "text", nullable: true),
                    fee_type_id = table.Column<Guid>(type: "uuid", nullable: true),
                    fee_type_name = table.Column<string>(type: "text", nullable: true),
                    debit_id = table.Column<Guid>(type: "uuid", nullable: true),
                    donation_receipt_id = table.Column<Guid>(type: "uuid", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_parts", x => x.id);
                    table.ForeignKey(
                        name: "fk_parts_entries_entry_id",
                        column: x => x.entry_id,
                        principalSchema: "books",
                        principalTable: "entries",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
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

            migrationBuilder.CreateIndex(
                name: "ix_accounts_iban",
                schema: "books",
                table: "accounts",
                column: "iban",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_categories_standard",
                schema: "books",
                table: "categories",
                column: "standard",
                unique: true);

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

            migrationBuilder.CreateIndex(
                name: "ix_entries_account_id_date",
                schema: "books",
                table: "entries",
                columns: new[] { "account_id", "date" })
                .Annotation("Npgsql:IndexInclude", new[] { "amount" });

            migrationBuilder.CreateIndex(
                name: "ix_entries_corrects_id",
                schema: "books",
                table: "entries",
                column: "corrects_id",
                filter: "corrects_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "ix_entries_counts_on",
                schema: "books",
                table: "entries",
                column: "counts_on");

            migrationBuilder.CreateIndex(
                name: "ix_entries_number",
                schema: "books",
                table: "entries",
                column: "number",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_entries_source_id",
                schema: "books",
                table: "entries",
                column: "source_id");

            migrationBuilder.CreateIndex(
                name: "ix_parts_category_id",
                schema: "books",
                table: "parts",
                column: "category_id");

            migrationBuilder.CreateIndex(
                name: "ix_parts_entry_id",
                schema: "books",
                table: "parts",
                column: "entry_id");

            migrationBuilder.CreateIndex(
                name: "ix_parts_person_id",
                schema: "books",
                table: "parts",
                column: "person_id");

            migrationBuilder.CreateIndex(
                name: "ix_vouchers_entry_id",
                schema: "books",
                table: "vouchers",
                column: "entry_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "accounts",
                schema: "books");

            migrationBuilder.DropTable(
                name: "categories",
                schema: "books");

            migrationBuilder.DropTable(
                name: "closed_years",
                schema: "books");

            migrationBuilder.DropTable(
                name: "donation_receipt_files",
                schema: "books");

            migrationBuilder.DropTable(
                name: "expense_waivers",
                schema: "books");

            migrationBuilder.DropTable(
                name: "vouchers",
                schema: "books");

            migrationBuilder.DropTable(
                name: "donation_receipts",
                schema: "books");

            migrationBuilder.DropTable(
                name: "parts",
                schema: "books");

            migrationBuilder.DropTable(
                name: "entries",
                schema: "books");
        }
    }
}
