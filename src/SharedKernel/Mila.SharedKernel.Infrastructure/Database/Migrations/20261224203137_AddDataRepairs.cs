using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.SharedKernel.Infrastructure.Database.Migrations
{
    /// <inheritdoc />
    public partial class AddDataRepairs : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "data_repairs",
                schema: "kernel",
                columns: table => new
                {
                    name = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_data_repairs", x => x.name);
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "data_repairs",
                schema: "kernel");
        }
    }
}
