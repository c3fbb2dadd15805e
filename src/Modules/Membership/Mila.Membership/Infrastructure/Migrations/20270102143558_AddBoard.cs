using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddBoard : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateOnly>(
                name: "died_on",
                schema: "membership",
                table: "members",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "exit_date_before_death",
                schema: "membership",
                table: "members",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "deceased_count",
                schema: "membership",
                table: "mailings",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "has_household_letters",
                schema: "membership",
                table: "mailings",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<Guid>(
                name: "head_id",
                schema: "membership",
                table: "mailings",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "members_on",
                schema: "membership",
                table: "mailings",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<Guid[]>(
                name: "reached_ids",
                schema: "membership",
                table: "mailings",
                type: "uuid[]",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "documents",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    owner_id = table.Column<Guid>(type: "uuid", nullable: true),
                    mandate_id = table.Column<Guid>(type: "uuid", nullable: true),
                    is_owners_account = table.Column<bool>(type: "boolean", nullable: false),
                    is_shared = table.Column<bool>(type: "boolean", nullable: false),
                    added_on = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_documents", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "group_federations",
                schema: "membership",
                columns: table => new
                {
                    group_id = table.Column<Guid>(type: "uuid", nullable: false),
                    number = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_group_federations", x => x.group_id);
                    table.ForeignKey(
                        name: "fk_group_federations_groups_group_id",
                        column: x => x.group_id,
                        principalSchema: "membership",
                        principalTable: "groups",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "group_heads",
                schema: "membership",
                columns: table => new
                {
                    group_id = table.Column<Guid>(type: "uuid", nullable: false),
                    user_id = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_group_heads", x => new { x.user_id, x.group_id });
                    table.ForeignKey(
                        name: "fk_group_heads_groups_group_id",
                        column: x => x.group_id,
                        principalSchema: "membership",
                        principalTable: "groups",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "meetings",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    title = table.Column<string>(type: "text", nullable: false),
                    day = table.Column<DateOnly>(type: "date", nullable: false),
                    starts_at = table.Column<TimeOnly>(type: "time without time zone", nullable: true),
                    place = table.Column<string>(type: "text", nullable: true),
                    minimum_age = table.Column<int>(type: "integer", nullable: true),
                    excludes_arrears = table.Column<bool>(type: "boolean", nullable: false),
                    invitation_id = table.Column<Guid>(type: "uuid", nullable: true),
                    earlier_invitation_id = table.Column<Guid>(type: "uuid", nullable: true),
                    final_counts_entitled = table.Column<int>(type: "integer", nullable: true),
                    final_counts_members = table.Column<int>(type: "integer", nullable: true),
                    final_counts_present = table.Column<int>(type: "integer", nullable: true),
                    final_counts_present_entitled = table.Column<int>(type: "integer", nullable: true),
                    final_counts_present_undecided = table.Column<int>(type: "integer", nullable: true),
                    final_counts_undecided = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_meetings", x => x.id);
                    table.ForeignKey(
                        name: "fk_meetings_mailings_invitation_id",
                        column: x => x.invitation_id,
                        principalSchema: "membership",
                        principalTable: "mailings",
                        principalColumn: "id",
                        onDelete: ReferentialAction.SetNull);
                });

            migrationBuilder.CreateTable(
                name: "notices",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    group_id = table.Column<Guid>(type: "uuid", nullable: true),
                    received_on = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: false),
                    reason = table.Column<string>(type: "text", nullable: false),
                    confirmed_on = table.Column<DateOnly>(type: "date", nullable: true),
                    earlier_last_day = table.Column<DateOnly>(type: "date", nullable: true),
                    language = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_notices", x => x.id);
                    table.ForeignKey(
                        name: "fk_notices_groups_group_id",
                        column: x => x.group_id,
                        principalSchema: "membership",
                        principalTable: "groups",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "fk_notices_members_member_id",
                        column: x => x.member_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "offices",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    title = table.Column<string>(type: "text", nullable: false, collation: "mila_reading_order"),
                    since = table.Column<DateOnly>(type: "date", nullable: false),
                    until = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_offices", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "proposals",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    group_id = table.Column<Guid>(type: "uuid", nullable: false),
                    user_id = table.Column<Guid>(type: "uuid", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    remark = table.Column<string>(type: "text", nullable: true),
                    made_on = table.Column<DateOnly>(type: "date", nullable: false),
                    language = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_proposals", x => x.id);
                    table.ForeignKey(
                        name: "fk_proposals_groups_group_id",
                        column: x => x.group_id,
                        principalSchema: "membership",
                        principalTable: "groups",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "meeting_participants",
                schema: "membership",
                columns: table => new
                {
                    meeting_id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    checked_in_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    may_vote = table.Column<bool>(type: "boolean", nullable: true),
                    reason = table.Column<string>(type: "text", nullable: true),
                    final_right = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_meeting_participants", x => new { x.meeting_id, x.member_id });
                    table.ForeignKey(
                        name: "fk_meeting_participants_meetings_meeting_id",
                        column: x => x.meeting_id,
                        principalSchema: "membership",
                        principalTable: "meetings",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "fk_meeting_participants_members_member_id",
                        column: x => x.member_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_documents_mandate_id",
                schema: "membership",
                table: "documents",
                column: "mandate_id");

            migrationBuilder.CreateIndex(
                name: "ix_documents_owner_id",
                schema: "membership",
                table: "documents",
                column: "owner_id");

            migrationBuilder.CreateIndex(
                name: "ix_group_heads_group_id",
                schema: "membership",
                table: "group_heads",
                column: "group_id");

            migrationBuilder.CreateIndex(
                name: "ix_meeting_participants_member_id",
                schema: "membership",
                table: "meeting_participants",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "ix_meetings_invitation_id",
                schema: "membership",
                table: "meetings",
                column: "invitation_id");

            migrationBuilder.CreateIndex(
                name: "ix_notices_group_id",
                schema: "membership",
                table: "notices",
                column: "group_id");

            migrationBuilder.CreateIndex(
                name: "ix_notices_member_id",
                schema: "membership",
                table: "notices",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "ix_offices_member_id",
                schema: "membership",
                table: "offices",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "ix_proposals_group_id",
                schema: "membership",
                table: "proposals",
                column: "group_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "documents",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "group_federations",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "group_heads",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "meeting_participants",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "notices",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "offices",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "proposals",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "meetings",
                schema: "membership");

            migrationBuilder.DropColumn(
                name: "died_on",
                schema: "membership",
                table: "members");

            migrationBuilder.DropColumn(
                name: "exit_date_before_death",
                schema: "membership",
                table: "members");

            migrationBuilder.DropColumn(
                name: "deceased_count",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "has_household_letters",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "head_id",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "members_on",
                schema: "membership",
                table: "mailings");

            migrationBuilder.DropColumn(
                name: "reached_ids",
                schema: "membership",
                table: "mailings");
        }
    }
}
