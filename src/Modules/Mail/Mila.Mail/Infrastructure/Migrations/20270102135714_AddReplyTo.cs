using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Mail.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddReplyTo : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "reply_to",
                schema: "mail",
                table: "mails",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "reply_to_user_id",
                schema: "mail",
                table: "mails",
                type: "uuid",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "reply_to",
                schema: "mail",
                table: "mails");

            migrationBuilder.DropColumn(
                name: "reply_to_user_id",
                schema: "mail",
                table: "mails");
        }
    }
}
