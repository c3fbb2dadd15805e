using Microsoft.Extensions.DependencyInjection;
using Mila.MembershipFees.Charges.Application;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Import.Application;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.MembershipFees;

/// <summary>Fee types, the members' fees, and the ledgers of what is owed and paid.</summary>
public sealed class MembershipFeesModule : IModule
{
    public void AddServices(IServiceCollection services) =>
        services.AddModuleDatabase<MembershipFeesDbContext>()
            .AddScoped<LedgerStore>()
            .AddScoped<BillingStore>()
            .AddScoped<ChargeBooking>()
            .AddScoped<FeeListCheck>()
            .AddScoped<ImportedAccounts>();
}
