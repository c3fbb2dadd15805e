using Microsoft.EntityFrameworkCore;
using Mila.Audit.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Audit.Infrastructure;

internal sealed class AuditDbContext(DbContextOptions<AuditDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "audit";

    public DbSet<Entry> Entries => Set<Entry>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.StoreAsWireName<ActorKind>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        modelBuilder.Entity<Entry>().HasIndex(entry => entry.SubjectId);
    }

    internal sealed class Factory : ModuleContextFactory<AuditDbContext>;
}
