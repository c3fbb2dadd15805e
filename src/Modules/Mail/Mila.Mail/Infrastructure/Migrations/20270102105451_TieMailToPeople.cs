using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Mail.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class TieMailToPeople : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string[]>(
                name: "mentioned_as",
                schema: "mail",
                table: "mails",
                type: "text[]",
                nullable: false,
                defaultValue: new string[0]);

            migrationBuilder.AddColumn<Guid[]>(
                name: "mentioned_ids",
                schema: "mail",
                table: "mails",
                type: "uuid[]",
                nullable: false,
                defaultValue: new Guid[0]);

            migrationBuilder.AddColumn<string>(
                name: "unsubscribe_url",
                schema: "mail",
                table: "mails",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "user_id",
                schema: "mail",
                table: "mails",
                type: "uuid",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "mentioned_as",
                schema: "mail",
                table: "mails");

            migrationBuilder.DropColumn(
                name: "mentioned_ids",
                schema: "mail",
                table: "mails");

            migrationBuilder.DropColumn(
                name: "unsubscribe_url",
                schema: "mail",
                table: "mails");

            migrationBuilder.DropColumn(
                name: "user_id",
                schema: "mail",
                table: "mails");
        }
    }
}
