using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Listing.Domain;
using Mila.Membership.Meetings.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using NpgsqlTypes;

namespace Mila.Membership.Infrastructure;

internal sealed class MembershipDbContext(DbContextOptions<MembershipDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "membership";

    // Members and the rows that belong to them have no property here: MemberAccess hands them out within a scope.
    public DbSet<CustomField> CustomFields => Set<CustomField>();

    public DbSet<Group> Groups => Set<Group>();

    public DbSet<GroupHead> GroupHeads => Set<GroupHead>();

    public DbSet<Household> Households => Set<Household>();

    public DbSet<Contact> Contacts => Set<Contact>();

    public DbSet<ColumnChoice> ColumnChoices => Set<ColumnChoice>();

    public DbSet<SavedView> SavedViews => Set<SavedView>();

    public DbSet<StoredSelection> Selections => Set<StoredSelection>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.StoreAsWireName<FieldType>();
        configurationBuilder.StoreAsWireName<FieldMeaning>();
        configurationBuilder.StoreAsWireName<HouseholdRole>();
        configurationBuilder.StoreAsWireName<LeavingReason>();
        configurationBuilder.StoreAsWireName<VotingRight>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema).HasPostgresExtension("pg_trgm");
        MapMembers(modelBuilder.Entity<Member>());
        MapDefinitions(modelBuilder);
        MapListPreferences(modelBuilder);
        MapSearch(modelBuilder);
        modelBuilder.ApplyConfigurationsFromAssembly(typeof(MembershipDbContext).Assembly);
        modelBuilder.Entity<PastMembership>().ToTable("past_memberships").HasKey(past => new { past.MemberId, past.ExitDate });
        modelBuilder.Entity<PastMembership>().HasOne<Member>().WithMany().HasForeignKey(past => past.MemberId);
    }

    private static void MapMembers(EntityTypeBuilder<Member> members)
    {
        members.ToTable("members");
        members.Property(member => member.Version).IsConcurrencyToken();
        members.Property(member => member.EmailKey).UseCollation("C");
        foreach (var field in MemberField.All.Select(field =>
                members.Metadata.GetProperties().Single(property => WireNames.Of(property.Name) == field.Key)))
        {
            field.SetCollation(field.ClrType == typeof(string) ? ModelConventions.ReadingOrder : null);
        }

        members.HasIndex(member => member.MemberNumber).IsUnique();
        members.HasIndex(member => member.NumericNumber);
        members.HasIndex(member => new { member.EmailKey, member.EmailShare }).IsUnique();
        members.HasIndex(member => member.UserId).IsUnique().HasFilter("user_id IS NOT NULL");

        // What lists are commonly sorted by. Each index also slows the import, so the other fields do without.
        members.HasIndex(member => new { member.FirstName, member.LastName, member.Id });
        members.HasIndex(member => member.LastName);
        members.HasIndex(member => member.PostalCode);
        members.HasIndex(member => member.City);
        members.HasIndex(member => member.JoinDate);
        members.HasIndex(member => member.ExitDate).HasFilter("exit_date IS NOT NULL");

        members.HasMany(member => member.Values).WithOne().HasForeignKey(value => value.MemberId);
        members.HasMany(member => member.Groups).WithOne().HasForeignKey(link => link.MemberId);
    }

    private static void MapDefinitions(ModelBuilder model)
    {
        model.Entity<CustomField>(fields =>
        {
            fields.Ignore(field => field.Limits);
            fields.HasIndex(field => field.NameKey).IsUnique();
            fields.HasIndex(field => field.Slug).IsUnique();
            fields.HasIndex(field => field.Meaning).IsUnique();
        });
        model.Entity<CustomValue>(values =>
        {
            values.ToTable("custom_values").HasKey(value => new { value.MemberId, value.FieldId });
            values.HasOne<CustomField>().WithMany().HasForeignKey(value => value.FieldId);
            values.HasIndex(value => new { value.FieldId, value.Number, value.MemberId });
            values.Property(value => value.Text).UseCollation(ModelConventions.ReadingOrder);
        });
        model.Entity<Group>(groups =>
        {
            groups.HasIndex(group => group.NameKey).IsUnique();
            groups.HasIndex(group => group.Slug).IsUnique();
        });
        model.Entity<GroupHead>(heads =>
        {
            heads.HasKey(head => new { head.UserId, head.GroupId });
            heads.HasOne<Group>().WithMany().HasForeignKey(head => head.GroupId);
        });

        model.Entity<GroupLink>(links =>
        {
            links.ToTable("group_links").Ignore(link => link.Place);
            links.Property(link => link.Id).ValueGeneratedNever();
            links.HasOne<Group>().WithMany().HasForeignKey(link => link.GroupId);
            links.HasIndex(link => new { link.GroupId, link.MemberId });
        });
    }

    private static void MapListPreferences(ModelBuilder model)
    {
        model.Entity<ColumnChoice>().HasKey(choice => choice.UserId);
        model.Entity<SavedView>(views =>
        {
            views.HasKey(view => view.Id);
            views.HasIndex(view => new { view.UserId, view.Name }).IsUnique();
            views.Property(view => view.Name).UseCollation(ModelConventions.ReadingOrder);
        });
    }

    private static void MapSearch(ModelBuilder model)
    {
        model.Entity<SearchEntry>(entries =>
        {
            entries.ToTable("search_entries").HasKey(entry => entry.MemberId);
            entries.HasIndex(entry => entry.StaffWords).HasMethod("gin");
        });
        model.Entity<SearchWord>(words =>
        {
            words.ToTable("search_words").HasKey(entry => entry.Word);
            words.Property(entry => entry.Word).UseCollation("C");
            words.HasIndex(entry => entry.Word).HasMethod("gin").HasOperators("public.gin_trgm_ops");
            words.Property(entry => entry.Sound).UseCollation("C");
            words.HasIndex(entry => entry.Sound).HasFilter("sound IS NOT NULL");
        });
    }

    /// <param name="OwnWords">What the member may find themselves by; null if that is all of <paramref name="StaffWords"/>.</param>
    private sealed record SearchEntry(Guid MemberId, NpgsqlTsVector StaffWords, NpgsqlTsVector? OwnWords);

    private sealed record SearchWord(string Word, string? Sound);

    internal sealed class Factory : ModuleContextFactory<MembershipDbContext>;
}
