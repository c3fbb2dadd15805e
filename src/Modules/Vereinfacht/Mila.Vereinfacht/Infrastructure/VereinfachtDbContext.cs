using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.Vereinfacht.Domain;

namespace Mila.Vereinfacht.Infrastructure;

internal sealed class VereinfachtDbContext(DbContextOptions<VereinfachtDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "accounting";

    public DbSet<ContactLink> Links => Set<ContactLink>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.StoreAsWireName<SyncFault>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        modelBuilder.Entity<ContactLink>(links =>
        {
            links.HasKey(link => link.MemberId);
            links.HasIndex(link => new { link.Target, link.ContactId }).IsUnique().HasFilter("contact_id IS NOT NULL");
            links.HasIndex(link => link.DueAt).HasFilter("due_at IS NOT NULL");
            links
                .Property(link => link.UnansweredCreate)
                .HasConversion(
                    data => JsonSerializer.Serialize(data, JsonSerializerOptions.Default),
                    json => JsonSerializer.Deserialize<ContactData>(json, JsonSerializerOptions.Default));
        });
        modelBuilder.Entity<Pace>().ToTable("pace");
    }

    /// <summary>The one row of <see cref="RequestBudget"/>.</summary>
    private sealed record Pace(int Id, DateTimeOffset[] Recent, DateTimeOffset PausedUntil);

    internal sealed class Factory : ModuleContextFactory<VereinfachtDbContext>;
}
