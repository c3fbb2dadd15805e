using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.SharedKernel.Infrastructure.Database.Migrations
{
    /// <inheritdoc />
    public partial class AddSeenDays : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "seen_days",
                schema: "kernel",
                columns: table => new
                {
                    day = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_seen_days", x => x.day);
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "seen_days",
                schema: "kernel");
        }
    }
}
