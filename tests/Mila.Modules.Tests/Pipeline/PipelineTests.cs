using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.Host;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.Modules.Tests.Pipeline;

public sealed class PipelineTests : ClubTest
{
    private static readonly Error Refusal = Error.Conflict("no_robes_left", Phrase.Verbatim("There are no robes left."));

    private readonly ChoirModule _choir = new();

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        Club.Composition = MilaModules.Compose([_choir]);
        await Club.QueryAsync<int>(ChoirModule.Tables);
    }

    [Fact]
    public async Task Without_an_actor_even_a_request_for_anyone_is_denied()
    {
        await using var scope = (await Club.ServicesAsync()).CreateAsyncScope();
        var request = new Improvise(_ => Task.FromResult(Result.Done));

        Assert.Equal([Error.Unauthenticated], (await SendAsync(scope.ServiceProvider, request)).Errors);
        Assert.False((await Club.TryAsync(request, Actor.Anonymous)).Failed);
    }

    [Fact]
    public async Task A_request_that_declares_no_permission_is_denied_even_to_an_admin()
    {
        var denial = await Assert.ThrowsAsync<RuleViolationException>(() => Club.TryAsync(new Undeclared()));

        Assert.Equal([Error.Forbidden], denial.Errors);
    }

    [Fact]
    public async Task Permission_is_checked_before_input()
    {
        Assert.Equal(Error.Unauthenticated, await Club.RefusalAsync(new Enrol(), Actor.Anonymous));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new Enrol(), TestClub.ActorWith(PermissionSet.ReadOnly)));
        Assert.Equal("names", (await Club.RefusalAsync(new Enrol(), TestClub.ActorWith(PermissionSet.NormalUser))).Field);
    }

    [Fact]
    public async Task Events_arrive_in_one_batch_as_the_system_actor_with_the_initiator_kept()
    {
        var treasurer = TestClub.ActorWith(PermissionSet.NormalUser);
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(treasurer);

        await SendAsync(scope.ServiceProvider, new Enrol("Ada", "Ben", "Cem"));

        var delivery = Assert.Single(_choir.Deliveries);
        Assert.Equal(["Ada", "Ben", "Cem"], delivery.Names);
        Assert.Equal((ActorKind.System, treasurer), (delivery.Acting?.Kind, delivery.Initiator));
        Assert.Equal(treasurer, scope.ServiceProvider.GetRequiredService<ActorContext>().Acting);
        await AssertStoredAsync("Ada", "Ben", "Cem");
    }

    [Fact]
    public async Task An_event_handler_that_throws_rolls_back_both_modules()
    {
        _choir.AfterRobes = _ => throw new InvalidDataException();

        await Assert.ThrowsAsync<InvalidDataException>(() => Club.TryAsync(new Enrol("Ada")));

        await AssertStoredAsync();
    }

    [Fact]
    public async Task An_event_handler_that_refuses_rolls_back_both_modules_and_gives_its_reason()
    {
        _choir.AfterRobes = _ => throw new RuleViolationException(Refusal);

        Assert.Equal(Refusal, await Club.RefusalAsync(new Enrol("Ada")));

        await AssertStoredAsync();
    }

    [Fact]
    public async Task Nested_commands_share_the_commit_and_the_batch_of_the_outer_one()
    {
        await Club.SendAsync(new Improvise(async services =>
        {
            await SendAsync(services, new Enrol("Ada"));
            await SendAsync(services, new Enrol("Ben"));
            await AssertStoredAsync();
            return Result.Done;
        }));

        Assert.Equal(["Ada", "Ben"], Assert.Single(_choir.Deliveries).Names);
        await AssertStoredAsync("Ada", "Ben");
    }

    [Fact]
    public async Task A_refused_command_takes_its_nested_commands_with_it()
    {
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(Actor.Console);

        var result = await SendAsync(scope.ServiceProvider, new Improvise(async services =>
        {
            await SendAsync(services, new Enrol("Ada"));
            await SendAsync(services, new ChangeSettings((ClubSettings.Name, "Renamed")));
            return Refusal;
        }));
        await SendAsync(scope.ServiceProvider, new Enrol("Ben"));

        Assert.Equal([Refusal], result.Errors);
        Assert.Equal("", scope.ServiceProvider.GetRequiredService<ISettings>().Get(ClubSettings.Name));
        await AssertStoredAsync("Ben");
    }

    [Fact]
    public async Task A_nested_command_that_fails_ends_the_outer_one_even_if_it_does_not_look()
    {
        var refusal = await Club.RefusalAsync(new Improvise(async services =>
        {
            await SendAsync(services, new Enrol("Ada"));
            await SendAsync(services, new Improvise(_ => Task.FromResult<Result<Unit>>(Refusal)));
            return Result.Done;
        }));

        Assert.Equal(Refusal, refusal);
        await AssertStoredAsync();
    }

    [Fact]
    public async Task A_dry_run_does_everything_and_keeps_nothing()
    {
        Assert.Equal(2, await Club.SendAsync(new Enrol("Ada", "Ben") { DryRun = true }));

        Assert.Single(_choir.Deliveries);
        await AssertStoredAsync();
    }

    [Fact]
    public async Task Consequences_are_counted_and_rolled_back_until_they_are_accepted()
    {
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(Actor.Console);
        var consequences = scope.ServiceProvider.GetRequiredService<Consequences>();

        consequences.AreAccepted = () => false;
        Assert.Equal([Consequences.NotConfirmed], (await SendAsync(scope.ServiceProvider, new Enrol("Ada", "Ben"))).Errors);
        var asked = consequences.All;
        Assert.Equal([new(ChoirModule.RobesIssued, 2, 80m)], asked);
        await AssertStoredAsync();

        consequences.AreAccepted = () => consequences.All.SequenceEqual(asked);
        await SendAsync(scope.ServiceProvider, new Enrol("Ada", "Ben"));
        await AssertStoredAsync("Ada", "Ben");
    }

    [Fact]
    public async Task Handlers_that_keep_raising_events_are_stopped_after_ten_rounds()
    {
        _choir.AfterRobes = services => SendAsync(services, new Enrol($"Echo {_choir.Deliveries.Count}"));

        var stop = await Assert.ThrowsAsync<InvalidOperationException>(() => Club.TryAsync(new Enrol("Ada")));

        Assert.Contains(nameof(SingerEnrolled), stop.Message);
        Assert.Equal(10, _choir.Deliveries.Count);
        await AssertStoredAsync();
    }

    private static Task<Result<T>> SendAsync<T>(IServiceProvider services, IRequest<Result<T>> request) =>
        services.GetRequiredService<ISender>().Send(request);

    private async Task AssertStoredAsync(params string[] names)
    {
        Assert.Equal(names, await Club.QueryAsync<string>("SELECT name FROM choir.singer ORDER BY 1"));
        Assert.Equal(names, await Club.QueryAsync<string>("SELECT wearer FROM wardrobe.robe ORDER BY 1"));
    }
}
