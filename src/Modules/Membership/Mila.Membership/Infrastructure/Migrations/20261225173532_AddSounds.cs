using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddSounds : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "sound",
                schema: "membership",
                table: "search_words",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.CreateIndex(
                name: "ix_search_words_sound",
                schema: "membership",
                table: "search_words",
                column: "sound",
                filter: "sound IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "ix_search_words_sound",
                schema: "membership",
                table: "search_words");

            migrationBuilder.DropColumn(
                name: "sound",
                schema: "membership",
                table: "search_words");
        }
    }
}
