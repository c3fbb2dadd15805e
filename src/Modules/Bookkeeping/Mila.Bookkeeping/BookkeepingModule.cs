using Microsoft.Extensions.DependencyInjection;
using Mila.Bookkeeping.Donations.Infrastructure;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Infrastructure;
using Mila.Bookkeeping.Reports.Application;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Bookkeeping;

/// <summary>The club's income and expenses: entries that follow statements and payments, the year's report, and donations.</summary>
public sealed class BookkeepingModule : IModule
{
    public void AddServices(IServiceCollection services) => services
        .AddModuleDatabase<BookkeepingDbContext>()
        .AddDonations()
        .AddScoped<JournalReader>()
        .AddScoped<BookStore>()
        .AddScoped<Balances>()
        .AddScoped<Filings>()
        .AddScoped<PostingStore>()
        .AddScoped<FollowStatements>()
        .AddScoped<FollowCashPayments>()
        .AddScoped<ProposalReader>()
        .AddScoped<YearReader>();
}
