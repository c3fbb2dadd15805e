using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class MarkErased : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "is_erased",
                schema: "membership",
                table: "members",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            // The number alone proves nothing: anyone could be given such a number, and an erased member could be filled in again.
            migrationBuilder.Sql("""
                UPDATE membership.members AS member SET is_erased = true
                WHERE member_number ~ '^erased-[0-9a-f]{12}$' AND last_name = 'Anonym'
                  AND num_nonnulls(first_name, email, street, house_number, postal_code, city, notes) = 0
                  AND NOT EXISTS (SELECT FROM membership.custom_values WHERE member_id = member.id);
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "is_erased",
                schema: "membership",
                table: "members");
        }
    }
}
