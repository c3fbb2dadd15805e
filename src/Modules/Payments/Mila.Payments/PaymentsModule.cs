using Microsoft.Extensions.DependencyInjection;
using Mila.Payments.Application.Debits;
using Mila.Payments.Application.Mandates;
using Mila.Payments.Application.Notices;
using Mila.Payments.Application.Statements;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Payments;

/// <summary>Collects the money: mandates, debit runs, bank statements, returns and reminders.</summary>
public sealed class PaymentsModule : IModule
{
    public void AddServices(IServiceCollection services) => services
        .AddModuleDatabase<PaymentsDbContext>()
        .AddScoped<MandateBook>()
        .AddScoped<ExportedMandates>()
        .AddScoped<DebitPlanner>()
        .AddScoped<DebitBook>()
        .AddScoped<StatementBooking>()
        .AddScoped<NoticePost>();
}
