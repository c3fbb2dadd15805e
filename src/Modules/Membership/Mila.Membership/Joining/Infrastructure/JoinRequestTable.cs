using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Joining.Infrastructure;

internal sealed class JoinRequestTable : IEntityTypeConfiguration<JoinRequest>
{
    public void Configure(EntityTypeBuilder<JoinRequest> builder)
    {
        builder.ToTable("join_requests").Ignore(request => request.Culture);
        builder.Ignore(request => request.Relatives);
        builder
            .Property(request => request.Status)
            .HasConversion(status => status.WireName(), name => WireNames.Parse<JoinStatus>(name, null).Value);
        builder.Property(request => request.Answers).HasColumnType("jsonb").HasConversion(
            answers => JsonSerializer.Serialize(answers, JsonSerializerOptions.Default),
            json => JsonSerializer.Deserialize<Dictionary<string, string>>(json, JsonSerializerOptions.Default)!);
        builder.HasIndex(request => request.TokenHash).IsUnique();
        builder.HasIndex(request => request.CreatedAt);
        builder.HasOne<Member>().WithMany().HasForeignKey(request => request.MemberId).OnDelete(DeleteBehavior.Cascade);
    }
}
