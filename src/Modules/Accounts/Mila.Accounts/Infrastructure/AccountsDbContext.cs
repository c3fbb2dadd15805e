using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Accounts.Infrastructure;

internal sealed class AccountsDbContext(DbContextOptions<AccountsDbContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "accounts";

    public DbSet<User> Users => Set<User>();

    public DbSet<SignIn> SignIns => Set<SignIn>();

    public DbSet<ApiToken> ApiTokens => Set<ApiToken>();

    public DbSet<Lockout> Lockouts => Set<Lockout>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        modelBuilder.Entity<User>().HasIndex(user => user.EmailKey).IsUnique();
        modelBuilder.Entity<Lockout>().HasKey(lockout => lockout.Key);
        modelBuilder.Entity<SignIn>(signIns =>
        {
            signIns.HasIndex(signIn => signIn.TokenHash).IsUnique();
            signIns.HasOne<User>().WithMany().HasForeignKey(signIn => signIn.UserId);
        });
        modelBuilder.Entity<ApiToken>(tokens =>
        {
            tokens.HasIndex(token => token.TokenHash).IsUnique();
            tokens.HasOne<User>().WithMany().HasForeignKey(token => token.UserId);
        });
    }

    internal sealed class Factory : ModuleContextFactory<AccountsDbContext>;
}
