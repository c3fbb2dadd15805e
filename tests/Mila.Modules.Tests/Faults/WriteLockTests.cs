using System.Net;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Application;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Faults;

public sealed class WriteLockTests : ClubTest
{
    [Fact]
    public async Task Deleting_a_member_during_a_statement_import_waits_and_then_sees_the_payment()
    {
        await Club.AddFeeTypeAsync();
        var member = await Club.AddMemberAsync(joined: "2025-01-01");
        Task<Result<StatementReport>> import;
        Task<Result<Unit>> deletion;

        // The import is held before it books the money.
        await using (var obstacle = await Obstacle.PlaceOnAsync(Club.ConnectionString, "payments.known_entries"))
        {
            import = Club.TryAsync(new ImportStatement(Camt(Entry(120, PaymentReference.Of(member)))));
            await WaitersAsync(1);
            deletion = Club.TryAsync(new DeleteMember(member));
            await WaitersAsync(2);
        }

        Assert.Equal((1, "has_payments"), ((await import).Value.Matched, Assert.Single((await deletion).Errors).Code));
    }

    [Fact]
    public async Task Writers_that_wait_leave_the_pool_to_those_who_read_and_sign_in()
    {
        await Club.UserAsync("Vorstand");
        using var api = await Club.ApiAsync();
        using var reader = await Club.SignedInClientAsync();
        List<Task<JsonAnswer>> creations;

        await using (var obstacle = await Obstacle.PlaceOnAsync(Club.ConnectionString, "membership.members"))
        {
            var bodies = Enumerable.Range(0, 120).Select(number => $$"""{"email": "m{{number}}@example.org"}""");
            creations = [.. bodies.Select(body => api.CallAsync("POST members", body))];
            await WaitersAsync(8);

            Assert.Equal(HttpStatusCode.OK, (await reader.GetAsync("/members")).StatusCode);
            Assert.Equal(HttpStatusCode.OK, (await reader.GetAsync("/health")).StatusCode);
            using var newcomer = await Club.SignedInClientAsync("Vorstand");
            Assert.Equal(HttpStatusCode.OK, (await newcomer.GetAsync("/members")).StatusCode);
            Assert.Equal(8, await CountWaitersAsync());
        }

        Assert.All(await Task.WhenAll(creations), answer => Assert.Equal(HttpStatusCode.Created, answer.Status));
    }

    [Fact]
    public async Task A_change_of_one_member_does_not_wait_for_that_of_another()
    {
        await Club.AddFeeTypeAsync();
        var held = await Club.AddMemberAsync(joined: "2025-01-01");
        var other = await Club.AddMemberAsync("Timo Quandel");
        Task<Guid> payment;

        await using (var obstacle = await Obstacle.PlaceOnAsync(Club.ConnectionString, "fees.payments"))
        {
            payment = Club.SendAsync(new RecordPayment(held, new(50)));
            await WaitersAsync(1);

            await Club.SendAsync(new UpdateMember(other, new() { City = "Jena" }));

            Assert.False(payment.IsCompleted);
        }

        await payment;
    }

    [Fact]
    public async Task Payments_for_one_member_at_the_same_moment_all_count()
    {
        await Club.AddFeeTypeAsync();
        var member = await Club.AddMemberAsync(joined: "2025-01-01");

        await Task.WhenAll(Enumerable.Range(0, 13).Select(_ => Club.SendAsync(new RecordPayment(member, new(10)))));

        var fee = await Club.FeeAsync(member);
        Assert.Equal((120, 10), (fee.Cycles[0].PaidAmount, fee.Credit));
    }

    [Fact]
    public async Task A_ledger_cannot_be_loaded_for_a_change_without_its_lock()
    {
        var member = await Club.AddMemberAsync();
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(Actor.Console);

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            scope.ServiceProvider.GetRequiredService<LedgerStore>().LoadAsync([member], default));

        Assert.Contains($"{member}", failure.Message);
    }

    private Task WaitersAsync(int count) => Eventually.TrueAsync(async () => await CountWaitersAsync() >= count);

    private async Task<long> CountWaitersAsync() => (await Club.QueryAsync<long>(
        "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"))[0];
}
