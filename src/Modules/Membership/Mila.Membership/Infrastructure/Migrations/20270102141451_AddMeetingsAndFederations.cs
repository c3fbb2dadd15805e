using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class AddMeetingsAndFederations : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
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
                name: "ix_meeting_participants_member_id",
                schema: "membership",
                table: "meeting_participants",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "ix_meetings_invitation_id",
                schema: "membership",
                table: "meetings",
                column: "invitation_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "group_federations",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "meeting_participants",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "meetings",
                schema: "membership");
        }
    }
}
