using Microsoft.Extensions.DependencyInjection;
using Mila.Payments.Banking.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Application;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Privacy;
using Mila.Payments.Refunds.Application;
using Mila.Payments.Reminders.Application;
using Mila.Payments.Statements.Application;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Payments;

/// <summary>Collects the money: mandates, debit runs, bank statements, returns, reminders and invoices.</summary>
public sealed class PaymentsModule : IModule
{
    public void AddServices(IServiceCollection services) => services
        .AddModuleDatabase<PaymentsDbContext>()
        .AddScoped<MandateAssigner>()
        .AddScoped<ExportedMandates>()
        .AddScoped<DebitedThroughPayers>()
        .AddScoped<DebitPlanner>()
        .AddScoped<DebitBooking>()
        .AddScoped<DebitReader>()
        .AddScoped<BankCharges>()
        .AddScoped<RefundPlanner>()
        .AddScoped<ReminderCases>()
        .AddScoped<ReminderDrafts>()
        .AddScoped<InvoicePlanner>()
        .AddScoped<InvoiceTermsReader>()
        .AddScoped<InvoiceDocuments>()
        .AddScoped<InvoiceRegister>()
        .AddScoped<StatementReader>()
        .AddScoped<StatementChecks>()
        .AddScoped<EntryRegister>()
        .AddScoped<KeptDetails>()
        .AddScoped<StatementBooking>()
        .AddScoped<MatchingData>()
        .AddScoped<LineAttempts>()
        .AddScoped<LineEffects>()
        .AddScoped<TransferBooking>()
        .AddScoped<LineReview>()
        .AddScoped<BankLineErasure>()
        .AddScoped<NoticeSender>();
}
