using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Payments.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class KeepDetailsForBooks : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateOnly>(
                name: "stated_from",
                schema: "payments",
                table: "statement_periods",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "stated_until",
                schema: "payments",
                table: "statement_periods",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "is_erased",
                schema: "payments",
                table: "bank_lines",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateIndex(
                name: "ix_bank_lines_entry_id",
                schema: "payments",
                table: "bank_lines",
                column: "entry_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "ix_bank_lines_entry_id",
                schema: "payments",
                table: "bank_lines");

            migrationBuilder.DropColumn(
                name: "stated_from",
                schema: "payments",
                table: "statement_periods");

            migrationBuilder.DropColumn(
                name: "stated_until",
                schema: "payments",
                table: "statement_periods");

            migrationBuilder.DropColumn(
                name: "is_erased",
                schema: "payments",
                table: "bank_lines");
        }
    }
}
