using System;
using Microsoft.EntityFrameworkCore.Migrations;
using NpgsqlTypes;

#nullable disable

namespace Mila.Membership.Infrastructure.Migrations
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.EnsureSchema(
                name: "membership");

            migrationBuilder.AlterDatabase()
                .Annotation("Npgsql:PostgresExtension:public.pg_trgm", ",,");

            migrationBuilder.CreateTable(
                name: "column_choices",
                schema: "membership",
                columns: table => new
                {
                    user_id = table.Column<Guid>(type: "uuid", nullable: false),
                    columns = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_column_choices", x => x.user_id);
                });

            migrationBuilder.CreateTable(
                name: "custom_fields",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    name_key = table.Column<string>(type: "text", nullable: false),
                    slug = table.Column<string>(type: "text", nullable: false),
                    type = table.Column<string>(type: "text", nullable: false),
                    description = table.Column<string>(type: "text", nullable: true),
                    required = table.Column<bool>(type: "boolean", nullable: false),
                    show_in_overview = table.Column<bool>(type: "boolean", nullable: false),
                    staff_only = table.Column<bool>(type: "boolean", nullable: false),
                    meaning = table.Column<string>(type: "text", nullable: true),
                    choices = table.Column<string[]>(type: "text[]", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_custom_fields", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "groups",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    name_key = table.Column<string>(type: "text", nullable: false),
                    slug = table.Column<string>(type: "text", nullable: false),
                    description = table.Column<string>(type: "text", nullable: true),
                    position = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_groups", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "members",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    member_number = table.Column<string>(type: "text", nullable: false, collation: "mila_reading_order"),
                    numeric_number = table.Column<long>(type: "bigint", nullable: true),
                    first_name = table.Column<string>(type: "text", nullable: true, collation: "mila_reading_order"),
                    last_name = table.Column<string>(type: "text", nullable: true, collation: "mila_reading_order"),
                    email = table.Column<string>(type: "text", nullable: true, collation: "mila_reading_order"),
                    email_key = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    email_share = table.Column<Guid>(type: "uuid", nullable: false),
                    street = table.Column<string>(type: "text", nullable: true, collation: "mila_reading_order"),
                    house_number = table.Column<string>(type: "text", nullable: true, collation: "mila_reading_order"),
                    postal_code = table.Column<string>(type: "text", nullable: true, collation: "mila_reading_order"),
                    city = table.Column<string>(type: "text", nullable: true, collation: "mila_reading_order"),
                    country = table.Column<string>(type: "text", nullable: false, collation: "mila_reading_order"),
                    join_date = table.Column<DateOnly>(type: "date", nullable: true),
                    exit_date = table.Column<DateOnly>(type: "date", nullable: true),
                    notes = table.Column<string>(type: "text", nullable: true, collation: "mila_reading_order"),
                    user_id = table.Column<Guid>(type: "uuid", nullable: true),
                    version = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_members", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "saved_views",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    user_id = table.Column<Guid>(type: "uuid", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false, collation: "mila_reading_order"),
                    url = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_saved_views", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "search_entries",
                schema: "membership",
                columns: table => new
                {
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    staff_words = table.Column<NpgsqlTsVector>(type: "tsvector", nullable: false),
                    own_words = table.Column<NpgsqlTsVector>(type: "tsvector", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_search_entries", x => x.member_id);
                });

            migrationBuilder.CreateTable(
                name: "search_words",
                schema: "membership",
                columns: table => new
                {
                    word = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_search_words", x => x.word);
                });

            migrationBuilder.CreateTable(
                name: "selections",
                schema: "membership",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    user_id = table.Column<Guid>(type: "uuid", nullable: true),
                    member_ids = table.Column<Guid[]>(type: "uuid[]", nullable: false),
                    list_url = table.Column<string>(type: "text", nullable: false),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_selections", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "custom_values",
                schema: "membership",
                columns: table => new
                {
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    field_id = table.Column<Guid>(type: "uuid", nullable: false),
                    text = table.Column<string>(type: "text", nullable: false, collation: "mila_reading_order"),
                    number = table.Column<long>(type: "bigint", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_custom_values", x => new { x.member_id, x.field_id });
                    table.ForeignKey(
                        name: "fk_custom_values_custom_fields_field_id",
                        column: x => x.field_id,
                        principalSchema: "membership",
                        principalTable: "custom_fields",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "fk_custom_values_members_member_id",
                        column: x => x.member_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "group_links",
                schema: "membership",
                columns: table => new
                {
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    group_id = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_group_links", x => new { x.member_id, x.group_id });
                    table.ForeignKey(
                        name: "fk_group_links_groups_group_id",
                        column: x => x.group_id,
                        principalSchema: "membership",
                        principalTable: "groups",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "fk_group_links_members_member_id",
                        column: x => x.member_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "past_memberships",
                schema: "membership",
                columns: table => new
                {
                    member_id = table.Column<Guid>(type: "uuid", nullable: false),
                    exit_date = table.Column<DateOnly>(type: "date", nullable: false),
                    join_date = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_past_memberships", x => new { x.member_id, x.exit_date });
                    table.ForeignKey(
                        name: "fk_past_memberships_members_member_id",
                        column: x => x.member_id,
                        principalSchema: "membership",
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_custom_fields_meaning",
                schema: "membership",
                table: "custom_fields",
                column: "meaning",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_custom_fields_name_key",
                schema: "membership",
                table: "custom_fields",
                column: "name_key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_custom_fields_slug",
                schema: "membership",
                table: "custom_fields",
                column: "slug",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_custom_values_field_id_number_member_id",
                schema: "membership",
                table: "custom_values",
                columns: new[] { "field_id", "number", "member_id" });

            migrationBuilder.CreateIndex(
                name: "ix_group_links_group_id_member_id",
                schema: "membership",
                table: "group_links",
                columns: new[] { "group_id", "member_id" });

            migrationBuilder.CreateIndex(
                name: "ix_groups_name_key",
                schema: "membership",
                table: "groups",
                column: "name_key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_groups_slug",
                schema: "membership",
                table: "groups",
                column: "slug",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_members_email_key_email_share",
                schema: "membership",
                table: "members",
                columns: new[] { "email_key", "email_share" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_members_first_name_last_name_id",
                schema: "membership",
                table: "members",
                columns: new[] { "first_name", "last_name", "id" });

            migrationBuilder.CreateIndex(
                name: "ix_members_member_number",
                schema: "membership",
                table: "members",
                column: "member_number",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_members_numeric_number",
                schema: "membership",
                table: "members",
                column: "numeric_number");

            migrationBuilder.CreateIndex(
                name: "ix_members_user_id",
                schema: "membership",
                table: "members",
                column: "user_id",
                unique: true,
                filter: "user_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "ix_saved_views_user_id_name",
                schema: "membership",
                table: "saved_views",
                columns: new[] { "user_id", "name" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_search_entries_staff_words",
                schema: "membership",
                table: "search_entries",
                column: "staff_words")
                .Annotation("Npgsql:IndexMethod", "gin");

            migrationBuilder.CreateIndex(
                name: "ix_search_words_word",
                schema: "membership",
                table: "search_words",
                column: "word")
                .Annotation("Npgsql:IndexMethod", "gin")
                .Annotation("Npgsql:IndexOperators", new[] { "public.gin_trgm_ops" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "column_choices",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "custom_values",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "group_links",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "past_memberships",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "saved_views",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "search_entries",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "search_words",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "selections",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "custom_fields",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "groups",
                schema: "membership");

            migrationBuilder.DropTable(
                name: "members",
                schema: "membership");
        }
    }
}
