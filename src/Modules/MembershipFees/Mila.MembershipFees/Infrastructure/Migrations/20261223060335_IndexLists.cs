using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.MembershipFees.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class IndexLists : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "ix_cycles_cycle_end_status",
                schema: "fees",
                table: "cycles");

            migrationBuilder.CreateIndex(
                name: "ix_cycles_cycle_end_status_member_id",
                schema: "fees",
                table: "cycles",
                columns: new[] { "cycle_end", "status", "member_id" })
                .Annotation("Npgsql:IndexInclude", new[] { "amount", "paid_amount" });

            migrationBuilder.CreateIndex(
                name: "ix_cycles_member_id",
                schema: "fees",
                table: "cycles",
                column: "member_id",
                filter: "is_touched");

            migrationBuilder.CreateIndex(
                name: "ix_accounts_interval_member_id",
                schema: "fees",
                table: "accounts",
                columns: new[] { "interval", "member_id" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "ix_cycles_cycle_end_status_member_id",
                schema: "fees",
                table: "cycles");

            migrationBuilder.DropIndex(
                name: "ix_cycles_member_id",
                schema: "fees",
                table: "cycles");

            migrationBuilder.DropIndex(
                name: "ix_accounts_interval_member_id",
                schema: "fees",
                table: "accounts");

            migrationBuilder.CreateIndex(
                name: "ix_cycles_cycle_end_status",
                schema: "fees",
                table: "cycles",
                columns: new[] { "cycle_end", "status" })
                .Annotation("Npgsql:IndexInclude", new[] { "member_id", "amount", "paid_amount" });
        }
    }
}
