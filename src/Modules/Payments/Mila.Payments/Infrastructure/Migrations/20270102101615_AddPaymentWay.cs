using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Payments.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddPaymentWay : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "way",
                schema: "payments",
                table: "mandate_links",
                type: "text",
                nullable: false,
                defaultValue: "debit");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "way",
                schema: "payments",
                table: "mandate_links");
        }
    }
}
