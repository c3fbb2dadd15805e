using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Pipeline;

/// <summary>Just enough to try the pipeline on: the choir enrols singers, and the wardrobe, in its own schema, gives each a robe.</summary>
internal sealed class ChoirModule : IModule
{
    public const string Tables = """
        CREATE SCHEMA choir CREATE TABLE singer (name text PRIMARY KEY);
        CREATE SCHEMA wardrobe CREATE TABLE robe (wearer text PRIMARY KEY);
        """;

    public static Effect RobesIssued { get; } = new("robes", (count, _) => Phrase.Verbatim(count));

    public List<Delivery> Deliveries { get; } = [];

    /// <summary>Runs at the end of the event handler, when both schemas have been written to.</summary>
    public Func<IServiceProvider, Task> AfterRobes { get; set; } = _ => Task.CompletedTask;

    public void AddServices(IServiceCollection services) =>
        services.AddSingleton(this).AddModuleDatabase<ChoirContext>().AddModuleDatabase<WardrobeContext>();
}

internal sealed record Delivery(string[] Names, Actor? Acting, Actor? Initiator);

internal sealed record SingerEnrolled(string Name) : IDomainEvent;

internal sealed class Singer : Aggregate
{
    public required string Name { get; init; }

    public static Singer Enrol(string name)
    {
        var singer = new Singer { Name = name };
        singer.Raise(new SingerEnrolled(name));
        return singer;
    }
}

internal sealed record Robe(string Wearer);

internal sealed class ChoirContext(DbContextOptions<ChoirContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "choir";

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.HasDefaultSchema(Schema).Entity<Singer>().HasKey(singer => singer.Name);
}

internal sealed class WardrobeContext(DbContextOptions<WardrobeContext> options) : DbContext(options), IOwnsSchema
{
    public static string Schema => "wardrobe";

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.HasDefaultSchema(Schema).Entity<Robe>().HasKey(robe => robe.Wearer);
}

internal sealed record Enrol(params string[] Names) : ICommand<int>
{
    public Permission Permission => Permission.ForWritingStaff("singers.enrol");

    public bool DryRun { get; init; }
}

internal sealed class EnrolValidator : AbstractValidator<Enrol>
{
    public EnrolValidator() => RuleFor(request => request.Names).Required();
}

internal sealed class EnrolHandler(ChoirContext choir) : IHandler<Enrol, int>
{
    public Task<Result<int>> Handle(Enrol request, CancellationToken cancellationToken)
    {
        choir.AddRange(request.Names.Select(Singer.Enrol));
        return Task.FromResult(Result.Of(request.Names.Length));
    }
}

internal sealed class DressNewSingers(
    ChoirModule module, WardrobeContext wardrobe, ActorContext actors, Consequences consequences, IServiceProvider services)
    : IEventHandler<SingerEnrolled>
{
    public async Task Handle(EventBatch<SingerEnrolled> notification, CancellationToken cancellationToken)
    {
        string[] names = [.. notification.Events.Select(enrolled => enrolled.Name)];
        module.Deliveries.Add(new(names, actors.Acting, actors.Initiator));
        wardrobe.AddRange(names.Select(name => new Robe(name)));
        await wardrobe.SaveChangesAsync(cancellationToken);
        consequences.Add(ChoirModule.RobesIssued, names.Length, 40m * names.Length);
        await module.AfterRobes(services);
    }
}

/// <summary>A command that does what the test says.</summary>
internal sealed record Improvise(Func<IServiceProvider, Task<Result<Unit>>> Steps) : ICommand
{
    public Permission Permission => Permission.ForAnyone("choir.improvise");
}

/// <summary>A plain MediatR request, which names no permission.</summary>
internal sealed record Undeclared : IRequest<Result<Unit>>;

internal sealed class ImproviseHandler(IServiceProvider services) : IHandler<Improvise>, IRequestHandler<Undeclared, Result<Unit>>
{
    public Task<Result<Unit>> Handle(Improvise request, CancellationToken cancellationToken) => request.Steps(services);

    public Task<Result<Unit>> Handle(Undeclared request, CancellationToken cancellationToken) => Task.FromResult(Result.Done);
}
