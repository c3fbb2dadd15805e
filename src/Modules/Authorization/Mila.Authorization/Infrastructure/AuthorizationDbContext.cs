using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Authorization.Infrastructure;

internal sealed class AuthorizationDbContext(DbContextOptions<AuthorizationDbContext> options) : DbContext(options), IOwnsSchema
{
    // AUTHORIZATION is a reserved word in SQL.
    public static string Schema => "access";

    public DbSet<Role> Roles => Set<Role>();

    public DbSet<UserRole> UserRoles => Set<UserRole>();

    public DbSet<SetupLink> SetupLinks => Set<SetupLink>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        modelBuilder.Entity<SetupLink>().HasKey(link => link.TokenHash);
        modelBuilder.Entity<UserRole>(users =>
        {
            users.HasKey(user => user.UserId);
            users.HasOne(user => user.Role).WithMany().OnDelete(DeleteBehavior.Restrict);
        });
        modelBuilder.Entity<Role>(roles =>
        {
            roles.HasKey(role => role.Id);
            roles.HasIndex(role => role.NameKey).IsUnique();
            roles.HasIndex(role => role.IsDefault).IsUnique().HasFilter("is_default");

            // In the migration and not at each start, so that a role which the club removes stays away.
            roles.HasData(
                FirstRole(1, "Mitglied", PermissionSet.OwnData, isDefault: true),
                FirstRole(2, "Vorstand", PermissionSet.ReadOnly),
                FirstRole(3, "Buchhaltung", PermissionSet.ReadOnly),
                FirstRole(4, "Kassenwart", PermissionSet.NormalUser),
                FirstRole(5, "Admin", PermissionSet.Admin));
        });
    }

    private static Role FirstRole(int number, string name, PermissionSet set, bool isDefault = false) =>
        new(new Guid($"00000000-0000-7000-8000-{number:D12}"), name, set.WireName(), isDefault);

    internal sealed class Factory : ModuleContextFactory<AuthorizationDbContext>;
}
