using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class IndexLists : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // A whole text can be too long for an index.
            migrationBuilder.Sql("""
                CREATE INDEX ix_custom_values_text_start ON membership.custom_values (field_id, substring(text, 1, 100)) WHERE number IS NULL;
                """);

            migrationBuilder.CreateIndex(
                name: "ix_members_city",
                schema: "membership",
                table: "members",
                column: "city");

            migrationBuilder.CreateIndex(
                name: "ix_members_exit_date",
                schema: "membership",
                table: "members",
                column: "exit_date",
                filter: "exit_date IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "ix_members_join_date",
                schema: "membership",
                table: "members",
                column: "join_date");

            migrationBuilder.CreateIndex(
                name: "ix_members_last_name",
                schema: "membership",
                table: "members",
                column: "last_name");

            migrationBuilder.CreateIndex(
                name: "ix_members_postal_code",
                schema: "membership",
                table: "members",
                column: "postal_code");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("DROP INDEX membership.ix_custom_values_text_start;");

            migrationBuilder.DropIndex(
                name: "ix_members_city",
                schema: "membership",
                table: "members");

            migrationBuilder.DropIndex(
                name: "ix_members_exit_date",
                schema: "membership",
                table: "members");

            migrationBuilder.DropIndex(
                name: "ix_members_join_date",
                schema: "membership",
                table: "members");

            migrationBuilder.DropIndex(
                name: "ix_members_last_name",
                schema: "membership",
                table: "members");

            migrationBuilder.DropIndex(
                name: "ix_members_postal_code",
                schema: "membership",
                table: "members");
        }
    }
}
