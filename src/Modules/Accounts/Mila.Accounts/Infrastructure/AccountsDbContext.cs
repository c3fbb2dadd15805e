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

    public DbSet<Passkey> Passkeys => Set<Passkey>();

    public DbSet<LinkedIdentity> Identities => Set<LinkedIdentity>();

    public DbSet<GroupsClaimRecord> GroupsClaims => Set<GroupsClaimRecord>();

    public DbSet<Ticket> Tickets => Set<Ticket>();

    public DbSet<Lockout> Lockouts => Set<Lockout>();

    public DbSet<Allowance> Allowances => Set<Allowance>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.StoreAsWireName<TicketPurpose>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        modelBuilder.Entity<Lockout>().HasKey(lockout => lockout.Key);
        modelBuilder.Entity<Allowance>().HasKey(allowance => allowance.Key);
        modelBuilder.Entity<GroupsClaimRecord>().HasKey(known => known.Setup);
        modelBuilder.Entity<User>(users =>
        {
            users.HasIndex(user => user.EmailKey).IsUnique();
            users.HasIndex(user => user.UserNameKey).IsUnique();
            users.HasIndex(user => user.MobileKey).IsUnique();
        });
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
        modelBuilder.Entity<Passkey>(passkeys =>
        {
            passkeys.HasIndex(passkey => passkey.CredentialId).IsUnique();
            passkeys.HasOne<User>().WithMany().HasForeignKey(passkey => passkey.UserId);
        });
        modelBuilder.Entity<LinkedIdentity>(identities =>
        {
            identities.HasIndex(identity => new { identity.Issuer, identity.Subject }).IsUnique();
            identities.HasOne<User>().WithMany().HasForeignKey(identity => identity.UserId);
        });
        modelBuilder.Entity<Ticket>(tickets =>
        {
            tickets.HasKey(ticket => ticket.TokenHash);
            tickets.HasOne<User>().WithMany().HasForeignKey(ticket => ticket.UserId).OnDelete(DeleteBehavior.Cascade);
        });
    }

    internal sealed class Factory : ModuleContextFactory<AccountsDbContext>;
}
