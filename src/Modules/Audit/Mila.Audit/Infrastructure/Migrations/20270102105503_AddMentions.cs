using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Audit.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddMentions : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string[]>(
                name: "mentioned_as",
                schema: "audit",
                table: "entries",
                type: "text[]",
                nullable: true);

            migrationBuilder.AddColumn<Guid[]>(
                name: "mentioned_ids",
                schema: "audit",
                table: "entries",
                type: "uuid[]",
                nullable: true);

            // A change of a household was written once for each of its people.
            migrationBuilder.Sql("""
                UPDATE audit.entries entry SET mentioned_ids = same.ids
                FROM (SELECT at, english_changes, array_agg(subject_id) AS ids FROM audit.entries
                    WHERE english LIKE 'Household %' GROUP BY at, english_changes) same
                WHERE entry.english LIKE 'Household %' AND entry.at = same.at AND entry.english_changes = same.english_changes;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "mentioned_as",
                schema: "audit",
                table: "entries");

            migrationBuilder.DropColumn(
                name: "mentioned_ids",
                schema: "audit",
                table: "entries");
        }
    }
}
