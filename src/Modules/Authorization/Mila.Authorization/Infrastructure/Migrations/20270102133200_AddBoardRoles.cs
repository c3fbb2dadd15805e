using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Authorization.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddBoardRoles : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // Not seeded by the model: a club may have a role of that name already, and keeps it.
            migrationBuilder.Sql("""
                INSERT INTO access.roles (id, is_default, name, name_key, permission_set_name) VALUES
                    ('00000000-0000-7000-8000-000000000006', false, 'Abteilungsleitung', 'abteilungsleitung', 'group_leader'),
                    ('00000000-0000-7000-8000-000000000007', false, 'Kassenprüfung', 'kassenprüfung', 'auditor'),
                    ('00000000-0000-7000-8000-000000000008', false, 'Finanzen', 'finanzen', 'treasurer')
                ON CONFLICT DO NOTHING;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {

        }
    }
}
