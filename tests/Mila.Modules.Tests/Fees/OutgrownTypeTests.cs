using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Import.Application;
using Mila.Membership.Register.Domain;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.Ledger.Application;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Fees;

/// <summary>The member was billed as a child for 2025. Only then did the type get its age rule, by which they are an adult.</summary>
public sealed class OutgrownTypeTests : ClubTest
{
    private Guid _children;
    private Guid _adults;
    private Guid _member;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        _adults = await Club.AddFeeTypeAsync(isDefault: false);
        _children = await Club.AddFeeTypeAsync("Children", 45);
        _member = await Club.AddMemberAsync(joined: "2025-01-01", more: TestMembers.With(("born", "2000-01-01")));
        await Club.SendAsync(new SaveFeeType(_children, new() { SuccessorAge = 18, SuccessorId = _adults }));
    }

    [Fact]
    public async Task A_types_new_amount_does_not_move_a_running_cycle_to_another_type()
    {
        await Club.SendAsync(new SaveFeeType(_children, new(Amount: 50) { ApplyToRunning = true }));

        Assert.Equal("2025: 50.00 unpaid", await Club.CyclesAsync(_member));
    }

    [Fact]
    public async Task Given_that_type_with_the_running_cycle_paid_they_have_its_successor()
    {
        await Club.SendAsync(new RecordPayment(_member, new(45)));
        await Club.SendAsync(new SetMemberFee(_member, new(await Club.AddFeeTypeAsync("Reduced", 70, isDefault: false))));

        await Club.SendAsync(new SetMemberFee(_member, new(_children)));

        Assert.Equal(_adults, (await Club.FeeAsync(_member)).Fee.FeeTypeId);
    }

    [Fact]
    public async Task A_list_that_still_names_the_outgrown_type_changes_nothing()
    {
        await Club.SendAsync(new SetMemberFee(_member, new(_adults)));

        var report = await ImportAsync("Children");

        Assert.Equal(("1", "2025: 120.00 unpaid"), (report["unchanged"], await Club.CyclesAsync(_member)));
    }

    [Fact]
    public async Task An_undo_says_that_it_cannot_give_the_outgrown_type_back()
    {
        await ImportAsync("Adults");
        var import = (await Club.QueryAsync<Guid>("SELECT id FROM membership.imports")).Single();
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(Actor.Console);

        (await scope.ServiceProvider.GetRequiredService<ISender>().Send(new UndoImport(import))).ThrowIfFailed();

        Assert.Contains(scope.ServiceProvider.GetRequiredService<Consequences>().All, each => each.Effect == FeeEffects.PastTheAge);
    }

    private async Task<JsonAnswer> ImportAsync(string feeType)
    {
        using var api = await Club.ApiAsync();
        return await api.CallAsync("POST member-imports?update=true", $"member_number;fee_type\n1;{feeType}");
    }
}
