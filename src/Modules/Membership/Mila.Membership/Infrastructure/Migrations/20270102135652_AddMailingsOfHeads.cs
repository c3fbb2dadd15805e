using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddMailingsOfHeads : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "deceased_count",
                schema: "membership",
                table: "mailings",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "has_household_letters",
                schema: "membership",
                table: "mailings",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<Guid>(
                name: "head_id",
                schema: "membership",
                table: "mailings",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "members_on",
                schema: "membership",
                table: "mailings",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<Guid[]>(
                name: "reached_ids",
                schema: "membership",
                table: "mailings",
                type: "uuid[]",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "deceased_count",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "has_household_letters",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "head_id",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "members_on",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "reached_ids",
                schema: "membership",
                table: "mailings");
        }
    }
}
