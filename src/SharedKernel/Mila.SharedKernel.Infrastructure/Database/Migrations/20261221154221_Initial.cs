using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.SharedKernel.Infrastructure.Database.Migrations
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.EnsureSchema(
                name: "kernel");

            // Quartz creates its own tables here.
            migrationBuilder.EnsureSchema(
                name: "scheduler");

            migrationBuilder.AlterDatabase()
                .Annotation("Npgsql:CollationDefinition:public.mila_reading_order", "de-u-kn-true,de-u-kn-true,icu,True");

            migrationBuilder.CreateTable(
                name: "data_protection_keys",
                schema: "kernel",
                columns: table => new
                {
                    name = table.Column<string>(type: "text", nullable: false),
                    sealed_xml = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_data_protection_keys", x => x.name);
                });

            migrationBuilder.CreateTable(
                name: "settings",
                schema: "kernel",
                columns: table => new
                {
                    key = table.Column<string>(type: "text", nullable: false),
                    value = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_settings", x => x.key);
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "data_protection_keys",
                schema: "kernel");

            migrationBuilder.DropTable(
                name: "settings",
                schema: "kernel");
        }
    }
}
