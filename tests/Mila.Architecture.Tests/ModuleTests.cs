using Microsoft.EntityFrameworkCore.Migrations;
using Mila.Host;
using Mila.Membership.Import.Domain.Planted;
using Mila.Planted;
using Mila.Planted.Domain;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Architecture.Tests;

public sealed class ModuleTests
{
    private static readonly Dictionary<string, string[]> MaySee = new()
    {
        ["Accounts"] = ["Mail"],
        ["Authorization"] = ["Accounts", "Membership"],
        ["Bookkeeping"] = ["Payments", "MembershipFees", "Membership", "Mail"],
        ["Membership"] = ["Accounts", "Mail"],
        ["MembershipFees"] = ["Membership"],
        ["Payments"] = ["MembershipFees", "Membership", "Mail"],
        ["Vereinfacht"] = ["Membership"],
    };

    [Fact]
    public void A_module_sees_only_the_contracts_of_another() => new Rule<Reference>(Product.References)
    {
        AppliesTo = reference => reference.CrossesModules,
        Demands = reference => IsContracts(reference.To),
    }.HoldsAndCatches(new("Mila.Authorization", "Mila.Accounts"));

    [Fact]
    public void A_module_sees_only_the_modules_listed_for_it() => new Rule<Reference>(Product.References)
    {
        AppliesTo = reference => reference.CrossesModules,
        Demands = reference => MaySee.GetValueOrDefault(reference.FromModule!, []).Contains(reference.ToModule),
    }.HoldsAndCatches(new("Mila.Membership", "Mila.MembershipFees.Contracts"), new Reference("Mila.Planted", "Mila.Accounts.Contracts"));

    [Fact]
    public void References_between_modules_run_one_way() => new Rule<Reference>(Product.References)
    {
        AppliesTo = reference => reference.CrossesModules,
        Demands = reference => !ReachableFrom(reference.ToModule!, []).Contains(reference.FromModule!),
    }.HoldsAndCatches(new("Mila.Accounts", "Mila.Authorization.Contracts"));

    [Fact]
    public void The_kernel_knows_no_module() => new Rule<Reference>(Product.References)
    {
        AppliesTo = reference => reference.From.StartsWith("Mila.SharedKernel", StringComparison.Ordinal),
        Demands = reference => reference.ToModule is null,
    }.HoldsAndCatches(new("Mila.SharedKernel.Web", "Mila.Accounts.Contracts"));

    [Fact]
    public void Only_the_host_sees_the_operations() => new Rule<Reference>(Product.References)
    {
        AppliesTo = reference => reference.To == "Mila.SharedKernel.Operations",
        Demands = reference => reference.From == "Mila.Host",
    }.HoldsAndCatches(
        new("Mila.Audit", "Mila.SharedKernel.Operations"), new Reference("Mila.SharedKernel.Web", "Mila.SharedKernel.Operations"));

    [Fact]
    public void Files_reach_only_the_modules_that_ask_for_them() => new Rule<Reference>(Product.References)
    {
        AppliesTo = reference => reference.To == "Mila.SharedKernel.Files",
        Demands = reference => reference.From == "Mila.Host" || reference.FromModule is not null,
    }.HoldsAndCatches(new("Mila.SharedKernel.Web", "Mila.SharedKernel.Files"));

    [Fact]
    public void Contracts_and_the_kernels_core_need_no_framework() => new Rule<Reference>(Product.References)
    {
        AppliesTo = reference => IsContracts(reference.From) || reference.From == "Mila.SharedKernel",
        Demands = reference => IsContracts(reference.To)
            || reference.To is "Mila.SharedKernel" or "MediatR.Contracts"
            || reference.To.StartsWith("System.", StringComparison.Ordinal),
    }.HoldsAndCatches(new("Mila.Accounts.Contracts", "Mila.SharedKernel.Web"), new Reference("Mila.SharedKernel", "Npgsql"));

    [Fact]
    public void A_domain_is_free_of_the_database_and_the_web()
    {
        var dependent = Product.TypesUsing("Microsoft.EntityFrameworkCore", "Npgsql", "Microsoft.AspNetCore", "Mila.SharedKernel.Web");
        new Rule<Type>(Product.Types)
        {
            AppliesTo = type => type.IsIn("Domain"),
            Demands = type => !dependent.Contains(type),
        }.HoldsAndCatches(typeof(RuleWithQuery), typeof(RecordWithUpload), typeof(ImportRuleWithQuery));
    }

    [Fact]
    public void A_module_shows_only_its_module_class_and_its_migrations() => new Rule<Type>(Product.Types)
    {
        AppliesTo = type => Product.ModuleOf(type.Namespace) is not null && !IsContracts(type.Assembly.GetName().Name!),
        Demands = type => !type.IsVisible || type.Is<IModule>() || type.Is<Migration>(),
    }.HoldsAndCatches(typeof(ExposedType));

    [Fact]
    public void The_host_composes_every_module() => new Rule<Type>(Product.Types)
    {
        AppliesTo = type => type.Is<IModule>(),
        Demands = type => MilaModules.All.Modules.Any(type.IsInstanceOfType),
    }.HoldsAndCatches(typeof(ForgottenModule));

    private static bool IsContracts(string project) => project.EndsWith(".Contracts", StringComparison.Ordinal);

    private static HashSet<string> ReachableFrom(string module, HashSet<string> found)
    {
        foreach (var reference in Product.References.Where(reference => reference.CrossesModules && reference.FromModule == module))
        {
            if (found.Add(reference.ToModule!))
            {
                ReachableFrom(reference.ToModule!, found);
            }
        }

        return found;
    }
}
